// JSON as people write it, and JSON that people can read.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include <memory>
#include <string>
#include <vector>

namespace clipspace {

using Json = nlohmann::ordered_json;

struct ParsedJson {
    std::shared_ptr<Json> root;
    bool hadComments = false;
    std::vector<std::string> warnings;
};

/// Accepts comments and trailing commas. Throws InputError, starting "FILE:LINE:".
ParsedJson parseJson(std::string text, const std::string& fileName);

/// Indented, with whatever fits on a line kept on it. Numbers keep every digit.
std::string formatJson(const Json& json);

} // namespace clipspace
