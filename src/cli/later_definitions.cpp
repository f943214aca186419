#include "cli/later_definitions.h"

#include <sys/stat.h>

#include <algorithm>
#include <cstdio>

#include "text/encoding.h"

namespace bc::cli {
namespace {

// Empty for anything but a regular file, since reading a pipe would use it up.
std::string contents_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  std::string text(status.st_size, '\0');
  std::FILE* const file = std::fopen(path.c_str(), "rb");
  if (file == nullptr) return {};
  text.resize(std::fread(text.data(), 1, text.size(), file));
  std::fclose(file);
  return text;
}

// Takes the next word off the text, with what stands before it.
std::string_view take_word(std::string_view& text) {
  const auto first = std::find_if(text.begin(), text.end(), is_word_character);
  const auto end = std::find_if_not(first, text.end(), is_word_character);
  text = {end, text.end()};
  return {first, end};
}

}  // namespace

std::string_view LaterDefinitions::file_defining(std::string_view function, std::string_view running) {
  const auto script = std::ranges::find_if(sources_, [&](const SourceName& source) {
    return source.is_script &&
           running == (source.kind == SourceName::Kind::Expression ? kExpressionName : source.text);
  });
  if (script == sources_.end()) return {};
  if (!definers_) read_files();
  const auto found = definers_->find(function);
  return found != definers_->end() && found->second > &*script ? found->second->text : std::string_view();
}

// The word after `define` is enough for a message, so the files are not parsed.
void LaterDefinitions::read_files() {
  definers_.emplace();
  for (const SourceName& source : sources_) {
    if (source.kind != SourceName::Kind::File || source.is_script) continue;
    const std::string text = contents_of(source.text);
    for (std::string_view rest = text; !rest.empty();) {
      if (take_word(rest) != "define") continue;
      const std::string_view word = take_word(rest);
      (*definers_)[std::string(word == "void" ? take_word(rest) : word)] = &source;
    }
  }
}

}  // namespace bc::cli
