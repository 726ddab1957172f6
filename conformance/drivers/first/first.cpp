// Usage: first std|boost|posix JOBS. See src/runner.rs for the protocol.
#include <regex.h>

#include <boost/iterator/iterator_adaptor.hpp>
#include <boost/regex.hpp>
#include <clocale>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>
#include <memory>
#include <regex>
#include <sstream>

using Search = std::function<std::string(const std::wstring &)>;

const long MOST_STEPS = 1000000;
long steps_left;

// libstdc++ has no limit on backtracking. It compares its place with the end at each step, so that is counted.
struct Metered : boost::iterator_adaptor<Metered, const wchar_t *> {
    using iterator_adaptor::iterator_adaptor;

    bool equal(const Metered &other) const {
        if (--steps_left < 0) throw std::runtime_error("too many steps");
        return base() == other.base();
    }
};

template <class Match, class Regex> Search searcher(Regex regex) {
    return [regex](const std::wstring &text) -> std::string {
        Match match;
        Metered start(text.data()), end(text.data() + text.size());
        steps_left = MOST_STEPS;
        if (!regex_search(start, end, match, regex)) return "none";
        std::ostringstream spans;
        for (int group = 0; group < int(match.size()); group++) {
            if (group > 0) spans << ' ';
            if (!match[group].matched) spans << '-';
            else spans << match[group].first - start << ',' << match[group].second - start;
        }
        return spans.str();
    };
}

std::string narrow(const std::wstring &text) {
    std::string bytes(4 * text.size() + 1, 0);
    bytes.resize(std::wcstombs(bytes.data(), text.c_str(), bytes.size()));
    return bytes;
}

Search posix(const std::wstring &pattern) {
    regex_t compiled;
    if (int code = regcomp(&compiled, narrow(pattern).c_str(), REG_EXTENDED)) {
        throw std::runtime_error("regcomp gives " + std::to_string(code));
    }
    std::shared_ptr<regex_t> regex(new regex_t(compiled), [](regex_t *it) { regfree(it), delete it; });
    return [regex](const std::wstring &text) -> std::string {
        std::string bytes = narrow(text);
        regmatch_t match;
        if (regexec(regex.get(), bytes.c_str(), 1, &match, 0)) return "none";
        auto offset = [&](regoff_t at) {
            return std::to_string(std::mbstowcs(nullptr, bytes.substr(0, at).c_str(), 0));
        };
        return offset(match.rm_so) + "," + offset(match.rm_eo);
    };
}

Search compile(const std::string &engine, const std::wstring &pattern) {
    if (engine == "std") return searcher<std::match_results<Metered>>(std::wregex(pattern));
    if (engine == "posix") return posix(pattern);
    auto options = boost::regex::ECMAScript | boost::regex::no_mod_m;
    return searcher<boost::match_results<Metered>>(boost::wregex(pattern, options));
}

int main(int, char **arguments) {
    if (!std::setlocale(LC_ALL, "C.UTF-8")) {
        std::cerr << "the locale C.UTF-8 is missing\n";
        return 1;
    }
    std::string engine = arguments[1];
    std::ifstream jobs(arguments[2]);
    Search search;
    for (std::string line, kind, flags; std::getline(jobs, line);) {
        std::istringstream fields(line);
        fields >> kind >> flags;
        std::wstring text;
        for (int code_point; fields >> code_point;) text += wchar_t(code_point);
        try {
            if (kind == "P") {
                search = nullptr;
                search = compile(engine, text);
                std::cout << "ok\n";
            } else {
                std::cout << (search ? search(text) : "!") << '\n';
            }
        } catch (const std::exception &error) {
            std::cout << (kind == "P" ? "error: " + std::string(error.what()).substr(0, 60) : "!") << '\n';
        }
    }
}
