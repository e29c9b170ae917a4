#pragma once

#include "core/network/scenario.h"

#include <QByteArray>
#include <QString>

// A picture can carry the scenario that it shows, so that readScenario() opens the picture itself.
namespace hopstep {

/// The picture with the scenario in a text chunk, in place of any earlier one. Throws Error if it is no PNG.
QByteArray embedInPng(const QByteArray& png, const Scenario& scenario);
/// The picture with the scenario in a <metadata> element, in place of any earlier one. Throws Error if it is no
/// SVG.
QByteArray embedInSvg(const QByteArray& svg, const Scenario& scenario);

/// The .hopstep file inside. Empty if the data is not such a picture; throws Error if it is one that carries none.
std::optional<QByteArray> scenarioInPng(const QByteArray& data);
std::optional<QString> scenarioInSvg(const QString& text);

} // namespace hopstep
