#include "terminal/editor/engine.h"

#include <algorithm>
#include <array>
#include <new>
#include <utility>

#include "terminal/capabilities.h"
#include "terminal/editor/wide_text.h"

namespace bc::cli {
namespace {

// As termcap names it.
struct Capability {
  const wchar_t* name;
  const wchar_t* value;
};

// Going up, clearing a row and the screen, and wrapping: all that editing needs.
constexpr Capability kPlainVt100[] = {
    {L"up", L"\033[A"}, {L"ce", L"\033[K"}, {L"cl", L"\033[H\033[J"}, {L"am", L"yes"}};

// libedit loses its place when it inserts or deletes in a full row, so it is left to write rows over. What it
// does for a terminal that wraps late is right for one that wraps at once too.
constexpr Capability kSafeDrawing[] = {{L"im", L""}, {L"ic", L""},   {L"IC", L""},   {L"dc", L""},
                                       {L"DC", L""}, {L"pt", L"no"}, {L"xn", L"yes"}};

}  // namespace

Engine::Engine() : nowhere_(fmemopen(nullptr, 1, "w+")) {
  if (!nowhere_) throw std::bad_alloc();
  // Its one complaint at the start is of a terminal that terminfo lacks.
  editor_.reset(libedit()->el_init("bc", stdin, stdout, nowhere_.get()));
  if (!editor_) throw std::bad_alloc();
  set(EL_SETFP, 2, stderr);
  set(EL_EDITOR, L"emacs");
  describe_terminal();
}

// TerminalMode restores the terminal. libedit would also throw away what was typed ahead for the shell.
void Engine::Closer::operator()(EditLine* editor) const {
  libedit()->el_wset(editor, EL_EDITMODE, 0);
  libedit()->el_end(editor);
}

void Engine::describe_terminal() {
  const auto declare = [this](const Capability& what) { set(EL_SETTC, what.name, what.value, nullptr); };
  if (!terminal_is_dumb() && get<const char*>(EL_GETTC, "up") == nullptr) {
    std::ranges::for_each(kPlainVt100, declare);
  }
  std::ranges::for_each(kSafeDrawing, declare);
}

void Engine::bind(wchar_t key, std::string_view command, Keymap keymap) {
  run_bind({&key, 1}, widen(command).c_str(), keymap);
}

// libedit tells what a key does only by printing it, as `key -> command`.
std::string Engine::binding(std::wstring_view keys, Keymap keymap) {
  std::array<char, 256> printed{};
  const std::unique_ptr<std::FILE, Closer> stream(fmemopen(printed.data(), printed.size() - 1, "w"));
  if (!stream) throw std::bad_alloc();
  std::FILE* const usual = get<std::FILE*>(EL_GETFP, 1);
  set(EL_SETFP, 1, stream.get());
  set(EL_SETFP, 2, nowhere_.get());
  run_bind(keys, nullptr, keymap);
  set(EL_SETFP, 1, usual);
  set(EL_SETFP, 2, stderr);
  std::fflush(stream.get());

  const std::string_view text = printed.data();
  const std::size_t arrow = text.find("->");
  const std::size_t start =
      arrow == std::string_view::npos ? arrow : text.find_first_not_of(" \t", arrow + 2);
  return start == std::string_view::npos ? "" : std::string(text.substr(start, text.find('\n') - start));
}

void Engine::run_bind(std::wstring_view keys, const wchar_t* command, Keymap keymap) {
  std::wstring notation;
  for (const wchar_t key : keys) {
    if (key == L'^' || key == L'\\' || key == L'-') notation += L'\\';
    notation += key;
  }
  if (keymap == Keymap::ViCommand) return set(EL_BIND, L"-a", notation.c_str(), command, nullptr);
  set(EL_BIND, notation.c_str(), command, nullptr);
}

std::wstring_view Engine::read_line() {
  int count = 0;
  const wchar_t* typed = libedit()->el_wgets(editor_.get(), &count);
  return typed != nullptr && count > 0 ? std::wstring_view(typed, count) : std::wstring_view();
}

void Engine::move_cursor(std::size_t index) {
  line().cursor = line().buffer + std::min(index, text().size());
}

void Engine::draw(std::size_t length) {
  libedit()->el_resize(editor_.get());
  const wchar_t* const end = std::exchange(line().lastchar, line().buffer + length);
  set(EL_REFRESH);
  line().lastchar = end;
}

}  // namespace bc::cli
