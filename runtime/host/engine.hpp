#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "grammar/prolog_host.hpp"
#include "host/installation.hpp"
#include "terms/term.hpp"

namespace hpsgc {

/// A request that failed. Its location is `at(File, Line, Column)` or `nowhere`.
class RequestError : public PrologError {
public:
    RequestError(Cause cause, Term location, const std::string& text)
        : PrologError(cause, text), location_(std::move(location)) {}

    [[nodiscard]] const Term& location() const { return location_; }

private:
    Term location_;
};

/// The embedded SWI-Prolog. A process can have just one.
class Engine {
public:
    using Callback = std::function<Term(const Term&)>;

    /// Only an interactive engine may take over the terminal.
    Engine(const Installation& installation, std::size_t megabytes, bool is_interactive);

    /// Has hpsgc/host/host.pl answer a ground request. Throws a RequestError.
    Term ask(const Term& request) const;

    /// What Prolog passes to `call_host/3` to reach the callback, which must outlive its use.
    [[nodiscard]] static Term handle_of(const Callback& callback);
    /// Tells apart the releases of SWI-Prolog that cannot load each other's quick-load files.
    [[nodiscard]] static std::string version();

private:
    /// Prolog keeps pointers to its arguments.
    std::vector<std::string> arguments_;
    std::vector<char*> pointers_;
    void* answer_ = nullptr;
};

/// A Prolog string, as opposed to an atom.
[[nodiscard]] Term text(std::string contents);

/// A request of one or more terms, which are moved rather than copied, as some are whole programs.
template <typename... Args>
[[nodiscard]] Term request(std::string name, Args... args) {
    std::vector<Term> all;
    (all.push_back(std::move(args)), ...);
    return compound(std::move(name), std::move(all));
}

}  // namespace hpsgc
