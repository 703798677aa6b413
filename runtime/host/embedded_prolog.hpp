#pragma once

#include <string>

#include "grammar/prolog_host.hpp"
#include "host/engine.hpp"

namespace hpsgc {

/// Runs one grammar's own Prolog for the compiler, in a module of its own.
class EmbeddedProlog final : public PrologHost {
public:
    EmbeddedProlog(const Engine& engine, const Term& options)
        : engine_(engine), session_(engine.ask(request("new_session", options))) {}

    void add_clause(const std::string& clause) override { ask("add_clause", clause); }
    bool run(const std::string& goal) override { return ask("run_goal", goal).is("true", 0); }
    std::string solutions(const std::string& question) override {
        return ask("solutions", question).name;
    }
    void check_safe(const std::string& goal) override { ask("check_safe", goal); }

private:
    Term ask(const char* name, const std::string& term) {
        return engine_.ask(request("quietly", request(name, session_, text(term))));
    }

    const Engine& engine_;
    Term session_;
};

}  // namespace hpsgc
