#include "ui/document/document.h"

#include "core/report/words.h"

#include <QFileInfo>

#include <array>

namespace hopstep {

/// Holds the scenario before and after, so that every kind of edit undoes exactly, with no code of its own.
class Document::Edit : public QUndoCommand {
public:
    Edit(Document& document, const QString& name, std::shared_ptr<const Scenario> after, GestureId gesture)
        : QUndoCommand(name), m_document(document), m_before(document.m_scenario), m_after(std::move(after)),
          m_gesture(gesture) {}

    void undo() override { m_document.adopt(m_before); }
    void redo() override { m_document.adopt(m_after); }
    int id() const override { return m_gesture == GestureId::None ? -1 : static_cast<int>(m_gesture); }
    bool mergeWith(const QUndoCommand* later) override {
        m_after = static_cast<const Edit*>(later)->m_after;
        setObsolete(*m_after == *m_before);
        return true;
    }
    const Scenario& before() const { return *m_before; }
    std::array<std::shared_ptr<const Scenario>*, 2> scenarios() { return {&m_before, &m_after}; }

private:
    Document& m_document;
    std::shared_ptr<const Scenario> m_before;
    std::shared_ptr<const Scenario> m_after;
    GestureId m_gesture;
};

std::shared_ptr<const Scenario> changedCopy(Scenario scenario, const Document::Change& change) {
    change(scenario);
    return std::make_shared<Scenario>(std::move(scenario));
}

Document::Document() : m_scenario(std::make_shared<Scenario>()), m_saved(m_scenario) {
    m_history.addStack(&m_edits);
    m_history.addStack(&m_visitEdits);
    m_history.setActiveStack(&m_edits);
}

Document::~Document() {
    m_history.disconnect();
}

QString Document::title() const {
    if (!m_scenario->title.empty())
        return toText(m_scenario->title).simplified();
    return m_origin.name.isEmpty() ? Tr::tr("Untitled") : m_origin.name;
}

void Document::edit(const QString& name, const Change& change, GestureId gesture) {
    auto after = changedCopy(*m_scenario, change);
    if (*after != *m_scenario)
        m_history.activeStack()->push(new Edit(*this, name, std::move(after), gesture));
}

void Document::abandon(GestureId gesture) {
    const QUndoStack& stack = *m_history.activeStack();
    const auto* last = static_cast<const Edit*>(stack.command(stack.index() - 1));
    if (last && last->id() == static_cast<int>(gesture))
        edit(
            last->text(), [last](Scenario& scenario) { scenario = last->before(); }, gesture);
}

void Document::reword(const Change& change) {
    std::vector<std::shared_ptr<const Scenario>*> all{m_home ? &m_home : &m_scenario, &m_saved};
    for (int i = 0; i < m_edits.count(); ++i)
        for (auto* held : static_cast<Edit*>(const_cast<QUndoCommand*>(m_edits.command(i)))->scenarios())
            all.push_back(held);
    for (std::shared_ptr<const Scenario>* held : all)
        *held = changedCopy(**held, change);
    emit changed();
}

void Document::adopt(std::shared_ptr<const Scenario> scenario) {
    m_scenario = std::move(scenario);
    emit changed();
}

void Document::reset(Scenario scenario, Origin origin) {
    // Each undo entry holds a copy, so a very large network keeps fewer of them.
    constexpr int rememberedElements = 3'000'000;
    const int elements = scenario.network.routerCount() + scenario.network.linkCount();
    m_saved = m_scenario = std::make_shared<Scenario>(std::move(scenario));
    m_origin = std::move(origin);
    m_home.reset();
    m_edits.clear();
    m_edits.setUndoLimit(elements < 1000 ? 0 : rememberedElements / elements);
    m_history.setActiveStack(&m_edits);
    emit replaced();
    emit changed();
}

void Document::markSaved(const QString& path) {
    m_saved = home();
    m_origin = {path, QFileInfo(path).completeBaseName()};
    emit saved();
}

bool Document::hasUnsavedWork() const {
    const Scenario& now = *home();
    if (m_origin.unsaved || &now == m_saved.get())
        return m_origin.unsaved;
    if (!m_origin.path.isEmpty())
        return now != *m_saved;
    return std::tie(now.title, now.network, now.events, now.demands, now.notes) !=
           std::tie(m_saved->title, m_saved->network, m_saved->events, m_saved->demands, m_saved->notes);
}

void Document::visit(Scenario scenario) {
    m_home = home();
    m_scenario = std::make_shared<Scenario>(std::move(scenario));
    m_visitEdits.clear();
    m_history.setActiveStack(&m_visitEdits);
    emit visitChanged();
    emit changed();
}

void Document::goHome() {
    if (!m_home)
        return;
    m_scenario = std::exchange(m_home, nullptr);
    m_history.setActiveStack(&m_edits);
    emit visitChanged();
    emit changed();
}

} // namespace hopstep
