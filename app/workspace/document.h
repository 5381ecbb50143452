// What is open: a Scene and a ViewState, and the Pipeline that they come to.
#pragma once

#include "figure/rail.h"
#include "io/document_file.h"
#include "scene/expression.h"
#include "scene/history.h"
#include "scene/trace.h"
#include "scene/visibility.h"

#include <utility>

namespace clipspace {

/// Panels see it as const. They ask for changes through Edits, which the workspace applies between frames.
class Document {
public:
    explicit Document(LoadedDocument source);

    Scene scene;
    ViewState view;

    /// Brings all that follows up to date with the scene and the view. The workspace calls it once a frame.
    void evaluate();

    /// The last one that had an answer, or what stands in for it.
    const Pipeline& pipeline() const { return *shown_; }
    /// The same, whatever stands in for it.
    const std::shared_ptr<const Pipeline>& ownPipeline() const { return own_; }
    /// Changes whenever pipeline() does.
    size_t revision() const { return revision_; }
    const std::vector<Fault>& faults() const { return faults_; }
    const Focus& focus() const { return focus_; }
    /// The picked point in every space.
    Trace traceOfPick() const { return trace(pipeline(), focus_.object, focus_.point); }
    /// Where the rail has brought everything.
    RailPose pose() const { return poseAt(pipeline(), view, focus_.object, view.stage); }
    /// Why the selected object cannot be seen.
    const std::vector<Problem>& problems() const;
    /// A field's value now, or why it has none.
    Evaluation valueOf(const Number& number) const;

    /// What another scene would come to, with this one's meshes.
    Pipeline pipelineOf(const Scene& other, double time);
    /// Shows other matrices for the same objects, as a student's are. Null goes back to the scene's.
    void setStandIn(std::shared_ptr<const Pipeline> pipeline) { standIn_ = std::move(pipeline); }

    /// Makes all edits since the last call one step of undo.
    void endGesture() { history_.commit(scene); }
    bool canUndo() const { return history_.canUndo(); }
    bool canRedo() const { return history_.canRedo(); }
    void undo();
    void redo();
    /// Goes back to the scene and the view as they were opened. It can be undone.
    void reset();

    /// These two start afresh, with no undo.
    void open(LoadedDocument source);
    void startFrom(const Scene& newScene, const ViewState& newView);
    /// Takes the scene from its file again, keeping the view. It can be undone.
    void reload(LoadedDocument source);
    void setMesh(const std::string& name, MeshPtr mesh);
    const MeshLibrary& meshes() const { return source_.meshes; }

    /// As it was opened, or last saved.
    const LoadedDocument& source() const { return source_; }
    bool hasUnsavedChanges() const;
    void markSaved(const Path& path);
    void markRecovered() { isRecovered_ = true; }

private:
    void evaluateScene();
    void choosePipeline();

    LoadedDocument source_;
    History history_;
    bool isRecovered_ = false;

    // What was last evaluated, so that a frame in which nothing has changed costs nothing.
    std::optional<Scene> evaluatedScene_;
    double evaluatedTime_ = 0;
    std::optional<Pick> evaluatedPick_;
    bool usesTime_ = false;

    bool hasHadAnswer_ = false;
    std::shared_ptr<const Pipeline> own_;
    std::shared_ptr<const Pipeline> standIn_;
    std::shared_ptr<const Pipeline> shown_;
    size_t revision_ = 0;
    std::vector<Fault> faults_;
    Focus focus_;

    // Worked out when they are first asked for.
    mutable std::unique_ptr<Evaluator> evaluator_;
    mutable std::optional<Id> problemsOf_;
    mutable std::vector<Problem> problems_;
};

} // namespace clipspace
