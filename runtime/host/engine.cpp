#include "host/engine.hpp"

#include <langinfo.h>

#include <clocale>
#include <cstdint>
#include <cstdlib>
#include <stdexcept>
#include <utility>

#include <SWI-Prolog.h>
#include <fmt/format.h>

namespace hpsgc {

namespace {

void require(int succeeded) {
    if (succeeded == 0) {
        PL_clear_exception();
        throw RequestError(PrologError::Cause::limit, atom("nowhere"),
                           "Prolog has run out of memory (the limit --max-memory)");
    }
}

class Frame {
public:
    Frame() : frame_(PL_open_foreign_frame()) {}
    Frame(const Frame&) = delete;
    Frame(Frame&&) = delete;
    Frame& operator=(const Frame&) = delete;
    Frame& operator=(Frame&&) = delete;
    ~Frame() { PL_discard_foreign_frame(frame_); }

private:
    fid_t frame_;
};

void unify(term_t target, const Term& term) {
    const std::string& name = term.name;
    switch (term.kind) {
        case Term::Kind::atom:
        case Term::Kind::string:
            require(PL_unify_chars(target, (term.is_atom() ? PL_ATOM : PL_STRING) | REP_UTF8,
                                   name.size(), name.data()));
            break;
        case Term::Kind::number: {
            const term_t value = PL_new_term_ref();
            require(PL_put_term_from_chars(value, REP_UTF8, name.size(), name.data()));
            require(PL_unify(target, value));
            break;
        }
        case Term::Kind::compound: {
            const atom_t functor = PL_new_atom_mbchars(REP_UTF8, name.size(), name.data());
            require(PL_unify_functor(target, PL_new_functor(functor, term.args.size())));
            const term_t arg = PL_new_term_ref();
            for (std::size_t place = 0; place < term.args.size(); ++place) {
                require(PL_get_arg(place + 1, target, arg));
                unify(arg, term.args[place]);
            }
            break;
        }
        default: {
            const term_t rest = PL_copy_term_ref(target);
            const term_t member = PL_new_term_ref();
            for (const Term& each : term.args) {
                require(PL_unify_list(rest, member, rest));
                unify(member, each);
            }
            require(PL_unify_nil(rest));
        }
    }
}

std::string characters(term_t source) {
    std::size_t size = 0;
    char* bytes = nullptr;
    require(PL_get_nchars(source, &size, &bytes, CVT_ATOMIC | REP_UTF8 | BUF_DISCARDABLE));
    return {bytes, size};
}

Term read(term_t source) {
    const term_t part = PL_new_term_ref();
    if (PL_is_list(source) != 0) {
        Term members = list({});
        for (const term_t rest = PL_copy_term_ref(source); PL_get_list(rest, part, rest) != 0;) {
            members.args.push_back(read(part));
        }
        return members;
    }
    atom_t name = 0;
    std::size_t arity = 0;
    if (PL_get_compound_name_arity(source, &name, &arity) != 0) {
        require(PL_put_atom(part, name));
        Term term{Term::Kind::compound, {}, {}, characters(part), {}};
        for (std::size_t place = 1; place <= arity; ++place) {
            require(PL_get_arg(place, source, part));
            term.args.push_back(read(part));
        }
        return term;
    }
    Term term = atom(characters(source));
    if (PL_is_atom(source) == 0) {
        term.kind = PL_is_string(source) != 0 ? Term::Kind::string : Term::Kind::number;
    }
    return term;
}

/// A C++ exception must not pass through Prolog's frames.
foreign_t call_host(term_t handle, term_t argument, term_t result) {
    try {
        std::int64_t address = 0;
        require(PL_get_int64(handle, &address));
        // NOLINTNEXTLINE(performance-no-int-to-ptr): the number was made by `handle_of`.
        unify(result, (*reinterpret_cast<const Engine::Callback*>(address))(read(argument)));
        return TRUE;
    } catch (const std::exception& error) {
        const term_t ball = PL_new_term_ref();
        return static_cast<foreign_t>(PL_unify_term(ball, PL_FUNCTOR_CHARS, "hpsgc", 1,
                                                    PL_FUNCTOR_CHARS, "host", 1, PL_UTF8_STRING,
                                                    error.what()) != 0 &&
                                      PL_raise_exception(ball) != 0);
    }
}

/// Prolog follows the locale for file names and capitals, and results must not.
void use_utf8() {
    if (std::setlocale(LC_CTYPE, "") == nullptr ||
        std::string_view(nl_langinfo(CODESET)) != "UTF-8") {
        ::setenv("LC_ALL", "C.UTF-8", 1);
    }
}

PrologError::Cause cause_of(const Term& name) {
    if (name.is("limit", 0)) {
        return PrologError::Cause::limit;
    }
    return name.is("unknown_predicate", 0) ? PrologError::Cause::unknown_predicate
                                           : PrologError::Cause::other;
}

}  // namespace

Term text(std::string contents) {
    return {Term::Kind::string, {}, {}, std::move(contents), {}};
}

Engine::Engine(const Installation& installation, std::size_t megabytes, bool is_interactive)
    : arguments_{installation.program.string(),
                 "-x",
                 installation.saved_state.string(),
                 std::string("--home=") + HPSGC_SWIPL_HOME,
                 "--quiet",
                 "--no-packs",
                 "--no-signals",
                 "-f",
                 "none"} {
    if (!is_interactive) {
        arguments_.emplace_back("--no-tty");
    }
    use_utf8();
    for (std::string& argument : arguments_) {
        pointers_.push_back(argument.data());
    }
    pointers_.push_back(nullptr);
    if (PL_initialise(static_cast<int>(arguments_.size()), pointers_.data()) == 0) {
        throw std::runtime_error("SWI-Prolog did not start; build or install hpsgc again");
    }
    PL_register_foreign_in_module("hpsgc_host", "call_host", 3,
                                  reinterpret_cast<pl_function_t>(&call_host), 0);
    answer_ = PL_predicate("answer", 2, "hpsgc_host");
    ask(request("start", atom(installation.prolog_library.string()), number(megabytes)));
}

Term Engine::ask(const Term& request) const {
    const Frame frame;
    const term_t args = PL_new_term_refs(2);
    unify(args, request);
    // answer/2 gives every exception as a reply, except for an abort, which nothing can catch.
    if (PL_call_predicate(nullptr, PL_Q_NODEBUG | PL_Q_CATCH_EXCEPTION,
                          static_cast<predicate_t>(answer_), args) == 0) {
        PL_clear_exception();
        throw RequestError(PrologError::Cause::other, atom("nowhere"),
                           "the grammar's Prolog has aborted");
    }
    Term reply = read(args + 1);
    if (reply.is("failed", 3)) {
        throw RequestError(cause_of(reply.args[0]), std::move(reply.args[1]), reply.args[2].name);
    }
    return std::move(reply.args.at(0));
}

Term Engine::handle_of(const Callback& callback) {
    return number(reinterpret_cast<std::uintptr_t>(&callback));
}

std::string Engine::version() {
    return fmt::format("{}-{:x}", PL_version_info(PL_VERSION_SYSTEM),
                       PL_version_info(PL_VERSION_VM));
}

}  // namespace hpsgc
