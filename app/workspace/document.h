// What is open: a Scene and a ViewState, and the Pipeline that they come to.
#pragma once

#include "explain/remedies.h"
#include "figure/rail.h"
#include "io/lesson_writer.h"
#include "scene/expression.h"
#include "scene/trace.h"
#include "scene/visibility.h"
#include "workspace/drafts.h"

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
    /// What its bare matrices have to do with that.
    const std::vector<Remedy>& remedies() const;
    /// A field's value now, or why it has none.
    Evaluation valueOf(const Number& number) const;

    /// What another scene would come to, with this one's meshes.
    Pipeline pipelineOf(const Scene& other, double time);
    /// Shows other matrices for the same objects, as a student's are. Null goes back to the scene's.
    void setStandIn(std::shared_ptr<const Pipeline> pipeline) { standIn_ = std::move(pipeline); }

    /// Makes all edits since the last call one step of undo. Returns whether there were any.
    bool endGesture();
    bool canUndo() const { return drafts_.at(page_).canUndo(); }
    bool canRedo() const { return drafts_.at(page_).canRedo(); }
    void undo();
    void redo();
    /// Goes back to the page as it was opened or saved. What it puts aside is one undo away, and still unsaved.
    void reset();
    /// The same, but to this scene, and keeping the view.
    void resetTo(const Scene& earlier);

    /// Of a lesson, as Lesson::page counts them. A scene has only page 0.
    size_t page() const { return page_; }
    /// Each page keeps its own edits and its own undo.
    void turnTo(size_t page);
    /// While it is, `scene` is on its way to the page's own, and is nobody's work.
    bool isInTransit = false;

    /// Starts afresh, with no undo.
    void open(LoadedDocument source);
    /// Takes a new version of its file, keeping the view and the unsaved work. It can be undone. Returns false, and
    /// changes nothing, if the file has changed the very scene that the work was done to.
    bool reload(const LoadedDocument& source);
    void setMesh(const std::string& name, MeshPtr mesh);
    const MeshLibrary& meshes() const { return source_.meshes; }

    /// As it was opened, or last saved.
    const LoadedDocument& source() const { return source_; }
    std::vector<Drafts::Unsaved> unsavedWork() const;
    bool hasUnsavedChanges() const { return isRecovered_ || !unsavedWork().empty(); }
    /// With the view that it was made in.
    SceneAndView withItsView(const Drafts::Unsaved& work) const;
    /// What saving a lesson would write.
    LessonChanges lessonChanges() const;
    /// The scene alone has been written there.
    void markSaved(const Path& path);
    /// The whole lesson has been written, and this is what its file now holds.
    void markSaved(LoadedDocument lesson);
    void markRecovered() { isRecovered_ = true; }
    /// Makes recovered work into unsaved edits of the file that it came from, if it can, as it was before the crash.
    void rejoinOrigin(LoadedDocument origin);

private:
    History& history() { return drafts_.of(page_, source_); }
    void returnTo(const Scene& other);
    void takeSource(LoadedDocument source);
    void evaluateScene();
    void choosePipeline();

    LoadedDocument source_;
    Drafts drafts_;
    size_t page_ = 0;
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
    mutable std::vector<Remedy> remedies_;
};

} // namespace clipspace
