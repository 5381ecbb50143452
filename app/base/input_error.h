#pragma once

#include <stdexcept>

namespace clipspace {

/// Something that the user can mend. The message says where, what and what to do.
struct InputError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

} // namespace clipspace
