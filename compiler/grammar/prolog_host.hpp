#pragma once

#include <stdexcept>
#include <string>

namespace hpsgc {

/// What Prolog had to say about a goal or clause that it could not run.
class PrologError : public std::runtime_error {
public:
    enum class Cause { unknown_predicate, limit, other };

    PrologError(Cause cause, const std::string& text) : std::runtime_error(text), cause_(cause) {}

    [[nodiscard]] Cause cause() const { return cause_; }

private:
    Cause cause_;
};

/// Runs the Prolog that a grammar holds, so that the compiler itself need not link a Prolog.
/// Terms go back and forth as text. Every call may throw a PrologError.
class PrologHost {
public:
    PrologHost() = default;
    PrologHost(const PrologHost&) = delete;
    PrologHost(PrologHost&&) = delete;
    PrologHost& operator=(const PrologHost&) = delete;
    PrologHost& operator=(PrologHost&&) = delete;
    virtual ~PrologHost() = default;

    virtual void add_clause(const std::string& clause) = 0;
    /// Runs a goal as a directive, and tells whether it succeeded.
    virtual bool run(const std::string& goal) = 0;
    /// For `Template-Goal`, the template in each solution, as a file of facts `solution(T)`.
    virtual std::string solutions(const std::string& question) = 0;
    /// Refuses a goal that might touch files, processes or the network.
    virtual void check_safe(const std::string& goal) = 0;
};

}  // namespace hpsgc
