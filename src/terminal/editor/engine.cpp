#include "terminal/editor/engine.h"

#include <array>
#include <new>

#include "terminal/editor/wide_text.h"

namespace bc::terminal {

Engine::Engine() : nowhere_(fmemopen(nullptr, 1, "w+")) {
  if (!nowhere_) throw std::bad_alloc();
  // libedit edits only if its output starts as a terminal. It may complain that terminfo lacks this one,
  // which does not matter.
  editor_.reset(libedit()->el_init("bc", stdin, stdout, nowhere_.get()));
  if (!editor_) throw std::bad_alloc();
  set(EL_SETFP, 1, nowhere_.get());
  set(EL_SETFP, 2, stderr);
  set(EL_EDITOR, L"emacs");
}

// TerminalMode restores the terminal. libedit would also throw away what was typed ahead for the shell.
void Engine::Closer::operator()(EditLine* editor) const {
  libedit()->el_wset(editor, EL_EDITMODE, 0);
  libedit()->el_end(editor);
}

void Engine::bind(wchar_t key, std::string_view command, Keymap keymap) {
  run_bind({&key, 1}, widen(command).c_str(), keymap);
}

// libedit tells what a key does only by printing it, as `key -> command`.
std::string Engine::binding(std::wstring_view keys, Keymap keymap) {
  std::array<char, 256> printed{};
  const std::unique_ptr<std::FILE, Closer> stream(fmemopen(printed.data(), printed.size() - 1, "w"));
  if (!stream) throw std::bad_alloc();
  set(EL_SETFP, 1, stream.get());
  set(EL_SETFP, 2, nowhere_.get());
  run_bind(keys, nullptr, keymap);
  set(EL_SETFP, 1, nowhere_.get());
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

std::wstring_view Engine::read_line(std::size_t longest_in_history) {
  // An older libedit, such as Apple's, cuts a recalled line to fit its buffer. Inserting text makes the
  // buffer grow, and the new line starts empty all the same.
  if (longest_in_history > reserved_) {
    reserved_ = longest_in_history;
    insert(std::wstring(reserved_, L' '));
  }
  set(EL_EDITMODE, 1);
  int count = 0;
  const wchar_t* typed = libedit()->el_wgets(editor_.get(), &count);
  return typed != nullptr && count > 0 ? std::wstring_view(typed, count) : std::wstring_view();
}

}  // namespace bc::terminal
