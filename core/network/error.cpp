#include "core/network/error.h"

namespace hopstep {

Error::Error(std::string pattern, std::vector<std::string> arguments)
    : m_pattern(std::move(pattern)), m_arguments(std::move(arguments)) {
    for (std::size_t i = 0; i < m_pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(m_pattern[i + 1] - '1');
        if (m_pattern[i] == '%' && index < m_arguments.size()) {
            m_english += m_arguments[index];
            ++i;
        } else {
            m_english += m_pattern[i];
        }
    }
}

} // namespace hopstep
