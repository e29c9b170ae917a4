#include "core/formats/reader.h"
#include "core/report/words.h"

#include <cmath>
#include <numbers>

namespace hopstep {

Reading readScenario(const QByteArray& data, const QString& name, const ReadOptions& options, Job* job) {
    Input input{QString::fromUtf8(data), options, job};
    Reading reading{.format = "hopstep", .encoding = "utf-8"};
    Network& network = reading.scenario.network;
    try {
        if (input.text.trimmed().startsWith('{')) {
            readHopstep(input, reading);
        } else {
            reading.format = "links";
            const auto router = [&](const QString& word) {
                const auto found = network.find(word.toStdString());
                return found ? *found : network.addRouter(word.toStdString());
            };
            for (const QString& line : input.text.split('\n')) {
                ++input.line;
                const QStringList words = line.section('#', 0, 0).simplified().split(' ', Qt::SkipEmptyParts);
                if (words.isEmpty())
                    continue;
                const RouterId first = router(words[0]);
                if (words.size() > 1)
                    network.addLink(first, router(words[1]), Cost::parse(words.value(2, "1").toStdString()));
            }
        }
    } catch (const Error& error) {
        throw errorFrom(input.line ? fill(Tr::tr("%1, line %2: %3"), name, input.line, describe(error))
                                   : fill(Tr::tr("%1: %2"), name, describe(error)));
    }
    for (int i = 0, count = network.routerCount(); i < count && options.place; ++i) {
        const double angle = 2 * std::numbers::pi * i / count;
        if (!network.routers()[i].position)
            network.move(network.routers()[i].id,
                         {-40.0 * count * std::cos(angle), -40.0 * count * std::sin(angle)});
    }
    return reading;
}

} // namespace hopstep
