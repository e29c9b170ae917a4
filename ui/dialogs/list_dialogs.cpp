#include "ui/dialogs/list_dialogs.h"

#include "core/report/sentences.h"
#include "ui/base/faults.h"
#include "ui/dialogs/list_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace hopstep {
namespace {

template <typename Item>
void putAt(std::vector<Item>& items, int index, const Item& item) {
    if (index < std::ssize(items))
        items[index] = item;
    else
        items.push_back(item);
}

class EventsDialog : public ListDialog {
public:
    EventsDialog(Editor& editor, QWidget* parent)
        : ListDialog(editor, Tr::tr("Events"),
                     Tr::tr("No events yet. Add one here, or right-click a link or a router."), parent),
          m_kind(new QComboBox), m_cost(new QLineEdit("1")),
          m_oneWay(new QCheckBox(Tr::tr("In this direction only"))), m_when(new QSpinBox) {
        m_kind->addItems({Tr::tr("A link's cost changes"), Tr::tr("A link fails"), Tr::tr("A link returns"),
                          Tr::tr("A router fails"), Tr::tr("A router restarts"), Tr::tr("A router lies"),
                          Tr::tr("A router's system leaks routes"), Tr::tr("A router's system hijacks a prefix"),
                          Tr::tr("A lie, leak or hijack ends"), Tr::tr("The controller fails"),
                          Tr::tr("The controller returns")});
        m_when->setRange(-1, 1'000'000);
        m_when->setValue(-1);
        m_when->setPrefix(Tr::tr("after t = "));
        m_when->setSpecialValueText(Tr::tr("once the network is quiet"));
        m_form->addRow(Tr::tr("What"), m_kind);
        m_a = addRouterBox(Tr::tr("Router"), 0);
        m_b = addRouterBox(Tr::tr("Other end"), 1);
        m_form->addRow(Tr::tr("Cost"), m_cost);
        m_form->addRow(QString(), m_oneWay);
        m_form->addRow(Tr::tr("When"), m_when);
        listen(m_kind, &QComboBox::currentIndexChanged, this, [this] {
            const Event event{kind()};
            m_form->setRowVisible(m_a, !event.isOnController());
            m_form->setRowVisible(m_b, event.namesTwo());
            if (auto* label = qobject_cast<QLabel*>(m_form->labelForField(m_b)))
                label->setText(event.isOnLink() ? Tr::tr("Other end") : Tr::tr("Prefix of"));
            m_form->setRowVisible(m_cost, hasCost());
            m_form->setRowVisible(m_oneWay, kind() == Event::Kind::Cost);
        });
    }

private:
    Event::Kind kind() const { return static_cast<Event::Kind>(m_kind->currentIndex()); }
    bool hasCost() const { return kind() == Event::Kind::Cost || kind() == Event::Kind::Lie; }

    QStringList lines() const override {
        QStringList all;
        for (const Event& event : m_editor.document().scenario().events) {
            const QString label = eventLabel(event, m_editor.document().network());
            all.append(fill("%1.  %2", all.size() + 1,
                            event.at ? fill(Tr::tr("%1, after t = %2"), label, *event.at) : label));
        }
        return all;
    }

    void load(int index) override {
        const Event& event = m_editor.document().scenario().events[index];
        m_kind->setCurrentIndex(static_cast<int>(event.kind));
        if (!event.isOnController())
            setRouter(m_a, event.a);
        if (event.namesTwo())
            setRouter(m_b, event.b);
        m_cost->setText(toText(event.cost));
        m_oneWay->setChecked(event.oneWay);
        m_when->setValue(event.at.value_or(-1));
    }

    void store(Scenario& scenario, int index) const override {
        Event event{.kind = kind(), .oneWay = kind() == Event::Kind::Cost && m_oneWay->isChecked()};
        if (!event.isOnController())
            event.a = routerIn(m_a);
        if (event.namesTwo())
            event.b = routerIn(m_b);
        if (hasCost())
            event.cost = Cost::parse(m_cost->text().toStdString());
        if (m_when->value() >= 0)
            event.at = m_when->value();
        checkEvent(event, scenario.network);
        putAt(scenario.events, index, event);
    }

    void erase(int index) override { m_editor.removeEvent(index); }

    QComboBox* m_kind;
    QComboBox* m_a;
    QComboBox* m_b;
    QLineEdit* m_cost;
    QCheckBox* m_oneWay;
    QSpinBox* m_when;
};

class DemandsDialog : public ListDialog {
public:
    DemandsDialog(Editor& editor, QWidget* parent)
        : ListDialog(editor, Tr::tr("Demands"),
                     Tr::tr("No traffic yet. A demand is an amount that one router sends to another."), parent),
          m_from(addRouterBox(Tr::tr("From"), 1)), m_to(addRouterBox(Tr::tr("To"), 0)),
          m_amount(new QLineEdit("1")) {
        m_form->addRow(Tr::tr("Amount"), m_amount);
    }

private:
    QStringList lines() const override {
        QStringList all;
        for (const Demand& demand : m_editor.document().scenario().demands)
            all.append(fill("%1 → %2:  %3", m_editor.document().network().name(demand.from),
                            m_editor.document().network().name(demand.to), demand.amount));
        return all;
    }

    void load(int index) override {
        const Demand& demand = m_editor.document().scenario().demands[index];
        setRouter(m_from, demand.from);
        setRouter(m_to, demand.to);
        m_amount->setText(toText(demand.amount));
    }

    void store(Scenario& scenario, int index) const override {
        const std::optional<Cost> amount = Cost::tryParse(m_amount->text().toStdString());
        if (!amount || !amount->isFinite())
            throw errorFrom(Tr::tr("The amount must be a number of 0 or more, such as 1 or 0.1."));
        if (routerIn(m_from) == routerIn(m_to))
            throw errorFrom(Tr::tr("A demand must go from one router to another."));
        putAt(scenario.demands, index, {routerIn(m_from), routerIn(m_to), *amount});
    }

    void erase(int index) override {
        m_editor.edit(windowTitle(),
                      [index](Scenario& scenario) { scenario.demands.erase(scenario.demands.begin() + index); });
    }

    QComboBox* m_from;
    QComboBox* m_to;
    QLineEdit* m_amount;
};

} // namespace

void showEventsDialog(Editor& editor, QWidget* parent, int selected) {
    (new EventsDialog(editor, parent))->start(selected);
}

void showDemandsDialog(Editor& editor, QWidget* parent) {
    (new DemandsDialog(editor, parent))->start(-1);
}

} // namespace hopstep
