#pragma once

#include <exception>
#include <string>
#include <vector>

/// Marks text for translation in code that cannot use Qt. The context is always "Hopstep".
#define HOPSTEP_TEXT(context, text) text

namespace hopstep {

/// Bad input or a passed limit, told in words meant for the user. `describe()` in core/report/words.h translates
/// it.
class Error : public std::exception {
public:
    /// `pattern` is English marked with HOPSTEP_TEXT, whose %1, %2… stand for the UTF-8 `arguments`.
    explicit Error(std::string pattern, std::vector<std::string> arguments = {});

    const std::string& pattern() const { return m_pattern; }
    const std::vector<std::string>& arguments() const { return m_arguments; }
    const char* what() const noexcept override { return m_english.c_str(); }

private:
    std::string m_pattern;
    std::vector<std::string> m_arguments;
    std::string m_english;
};

} // namespace hopstep
