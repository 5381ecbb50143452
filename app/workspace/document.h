// What is open: the Scene and the ViewState that panels edit, and the Pipeline that they come to.
#pragma once

#include "io/document_file.h"
#include "scene/expression.h"
#include "scene/history.h"
#include "scene/visibility.h"

namespace clipspace {

class Workspace {
public:
    explicit Workspace(LoadedDocument document);

    // Edit these freely. The next refresh notices.
    Scene scene;
    ViewState view;

    /// Brings the pipeline up to date. It moves the objects that focus() and pipeline() point to.
    void refresh();

    /// The last one that had an answer.
    const Pipeline& pipeline() const { return pipeline_; }
    const std::vector<Fault>& faults() const { return faults_; }
    const Focus& focus() const { return focus_; }

    /// Of the selected object.
    const std::vector<Problem>& problems();

    /// Changes whenever the pipeline does.
    size_t revision() const { return revision_; }

    /// A field's value now, or why it has none.
    Evaluation valueOf(const Number& number);

    /// Makes all edits since the last call one step of undo.
    void endGesture() { history_.commit(scene); }
    bool canUndo() const { return history_.canUndo(); }
    bool canRedo() const { return history_.canRedo(); }
    void undo();
    void redo();

    /// Goes back to the scene and the view as they were opened. It can be undone.
    void reset();

    /// Starts afresh, with no undo.
    void open(LoadedDocument document);
    void startFrom(const Scene& newScene, const ViewState& newView);

    /// Takes the scene from disk again, keeping the view. It can be undone.
    void reload(LoadedDocument document);

    void setMesh(const std::string& name, MeshPtr mesh);
    const MeshLibrary& meshes() const { return document_.meshes; }

    /// As it was opened, or last saved.
    const LoadedDocument& document() const { return document_; }
    bool hasUnsavedChanges() const {
        const bool isScratch = document_.lesson || document_.kind == LoadedDocument::Kind::Lab;
        return !isScratch && (recovered_ || scene != document_.scene);
    }
    void markSaved(const Path& path);
    void markRecovered() { recovered_ = true; }

    /// Lets other matrices take the places of the scene's, as a student's do.
    void setRewriter(std::function<void(Pipeline&)> rewriter);
    /// Makes the next refresh evaluate the scene again.
    void invalidate() { evaluated_.reset(); }

private:
    LoadedDocument document_;
    History history_;
    bool recovered_ = false;
    std::function<void(Pipeline&)> rewriter_;

    std::optional<Scene> evaluated_;
    double evaluatedTime_ = 0;
    bool hasPipeline_ = false, usesTime_ = false;
    size_t revision_ = 0;
    Pipeline pipeline_;
    std::vector<Fault> faults_;
    std::unique_ptr<Evaluator> evaluator_;

    Focus focus_;
    std::optional<Pick> focused_;
    std::optional<std::pair<Id, std::vector<Problem>>> problems_;
};

} // namespace clipspace
