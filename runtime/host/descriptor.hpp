#pragma once

#include <unistd.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

namespace hpsgc {

/// Owns a file descriptor, or none if the number is negative. Where a call fails, see `errno`.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(const Descriptor&) = delete;
    Descriptor& operator=(Descriptor&&) = delete;
    ~Descriptor() { close(); }

    [[nodiscard]] int number() const { return number_; }
    [[nodiscard]] bool is_open() const { return number_ >= 0; }
    void close() {
        if (is_open()) {
            ::close(std::exchange(number_, -1));
        }
    }

    [[nodiscard]] bool write(std::string_view bytes) const;
    /// Appends to `bytes` until they are `most`, or the file ends.
    [[nodiscard]] bool read(std::string& bytes, std::size_t most = std::string::npos) const;

private:
    int number_;
};

}  // namespace hpsgc
