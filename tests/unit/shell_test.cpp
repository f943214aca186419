// Finding the calls of bc in a shell script, and the text that each one reads.
#include <doctest/doctest.h>

#include <string>
#include <string_view>

#include "check/shell/script.h"
#include "check/shell/standard_input.h"

namespace {

using namespace bc::check::shell;

// Each call as its words and then its input in brackets, with ? for an expansion and ~ for a newline.
std::string calls_in(std::string_view text) {
  const Script script = read_script(text);
  std::string found;
  for (const Invocation& invocation : script.invocations) {
    for (const Word& word : invocation.command.words) found.append(word.view()).append(" ");
    found.append("[").append(standard_input_of(invocation, script).text.bytes()).append("]");
  }
  for (char& c : found) c = c == kExpansion ? '?' : c == '\n' ? '~' : c;
  return found;
}

struct Example {
  std::string_view script;
  std::string_view calls;
};

void check_all(std::initializer_list<Example> examples) {
  for (const Example& example : examples) {
    const std::string script(example.script);
    CAPTURE(script);
    CHECK(calls_in(script) == std::string(example.calls));
  }
}

TEST_CASE("quotes are removed and expansions marked") {
  check_all({
      {R"(echo "a $b ${c:-"}"} $(d \) "a") `e` $((1+(2))) $[3]" | bc)", "bc [a ? ? ? ? ? ?~]"},
      {R"(echo 'a $b' \* "\$\"" 1#2 $"c" | bc -l)", "bc -l [a $b * $\" 1#2 c~]"},
      {R"(bc <<< $'a\nb\'\x41')", "bc [a~b'?41~]"},
      {"echo \"1\\\n2\" \\\n 3 |\n # why\n b\\\nc", "bc [12 3~]"},
      {"echo {1..3} {a} 4$ | bc", "bc [? {a} 4$~]"},
      {"echo \"${a:-it's}\" | bc\necho ${a//'}'/$'\\''} | bc", "bc [?~]bc [?~]"},
      {"bc <<E\r\n1\r\nE\r\necho 2 | bc\r\n", "bc [1~]bc [2~]"},
  });
}

TEST_CASE("a call is found wherever a command may stand") {
  for (const std::string_view form : {
           "x=$(@)",
           "x=`@`",
           "echo \"a $(@) b\"",
           "echo \"`@`\"",
           "echo `echo \\`@\\``",
           "echo ${x:-$(@)}",
           "echo $(( $(@) + 1 ))",
           "if (( $(@) )); then :; fi",
           "[[ a < b && $(@) =~ ^(a|bc)$ ]]",
           "a=(1 $(@) # it's\n bc)",
           "if @; then :; fi",
           "if(@)then :;fi",
           "if ((x)) then @; fi",
           "while ! @; do :; done",
           "until :; do @; done",
           "for bc in bc; do @; done",
           "for((i=0;i<<1;i++)) do @; done",
           "for ((;;)); do @; done",
           "{ @; }",
           "( (@) )",
           "a && @ || b",
           "a & @ &",
           "f() { @; }",
           "f ( ) ( @ )",
           "function f { @; }",
           "function f() { @; }",
           "a=(); @",
           "time @",
           "case bc in bc) @;; esac",
           "case $x in\n(a|bc) :;&\n*) @\nesac",
           "x=$(case a in a) :;; b) @;; esac)",
           "case a in @(bc|b)) :;; esac; @",
           "diff <(@) f",
           "while read x; do :; done < <(@)",
           "cat <<E\nit's $(@)\nE",
           "cat <<E\n`@`\nE",
           "cat <<A\n$(cat <<B\n$(@)\nB\n)\nA",
           "x=$( # it's )\n@)",
           "echo $# ${#a} $((16#f)); @",
           "[[ $a == [[:digit:]] ]] && @",
           "@ | sed s/a/b/",
           "@ 2>&1 >f",
           "{ a; } >f\n@",
           "cat <<'E'\n'\nE\n@",
           "cat <<$E\n$E\n@",
       }) {
    std::string script(form);
    script.replace(script.rfind('@'), 1, "echo 1 | bc");
    CAPTURE(script);
    CHECK(calls_in(script) == "bc [1~]");
  }
}

TEST_CASE("prefixes and folders are passed over") {
  for (const std::string name : {"/usr/bin/bc", "\\bc", "'bc'", "A=1 B=\"$b c\" bc", "env -i A=1 bc",
                                 "command bc", "/bin/busybox bc", "2>/dev/null bc", "$prefix/bin/bc"}) {
    CAPTURE(name);
    CHECK(calls_in("LC_ALL=C /bin/echo 1 | " + name + " -l") == "bc -l [1~]");
  }
}

TEST_CASE("the word bc is not always a call") {
  for (const std::string script : {"# echo 1 | bc",
                                   "echo 'a | bc' \"; bc\" \\| bc",
                                   "command -v bc",
                                   "which bc; apt install \\\n bc",
                                   "bc=1",
                                   "./bc",
                                   "abc",
                                   "cat <<E\nbc\nE",
                                   "cat <<\\E\n$(bc)\nE",
                                   "cat <<E\n\\$(bc)\nE",
                                   "a=(\nbc\n)",
                                   "case a in\nbc) ;;\na | bc ) ;; esac",
                                   "(( a | bc ))",
                                   "[[ a || bc ]]",
                                   "echo $((bc)) ${a:-;bc}",
                                   "echo > bc",
                                   "bc() { :; }",
                                   "function bc { :; }",
                                   "echo if bc",
                                   "cat <<E\n E\nbc"}) {
    CAPTURE(script);
    CHECK(calls_in(script).empty());
  }
}

TEST_CASE("here-documents") {
  check_all({
      {"bc <<E\n$a \\$b \"c\" \\\nd\nE\n", "bc [? $b \"c\" d~]"},
      {"bc << 'E F' -l\n$a\\\nE F", "bc -l [$a\\~]"},
      {"bc <<-E\n\t\t1\n\tE\n", "bc [1~]"},
      {"cat <<A | bc; bc <<B\n1\nA\n2\nB\n", "bc [1~]bc [2~]"},
      {"cat <<A |\n1\nA\nbc", "bc [1~]"},
      {"x=$(bc <<E\n1\nE)\ny=`bc <<E\n2\nE`", "bc [1~]bc [2~]"},
      {"x=$(bc <<E)\n1\nE\n", "bc [1~]"},
      {"bc <<A $(a\nb)\n1\nA\n", "bc ? [1~]"},
      {"bc 3<<E\n1\nE\n", "bc []"},
      {"bc <<E\n1\n  E\n", "bc []"},
  });
}

TEST_CASE("echo and printf") {
  check_all({
      {"echo -n 1 | bc", "bc [1]"},
      {R"(echo -e '1\n2\t\\\q' | bc)", "bc [1~2\t\\?~]"},
      {"echo -1 -n | bc", "bc [-1 -n~]"},
      {R"(printf '%s %% %d+%d+%.2f\n' a 12 010 3 | bc)", "bc [a % 12+?+?~]"},
      {R"(printf -- '%s\n' a "$b" 'c\n' | bc)", "bc [a~?~c\\n~]"},
      {R"(printf %b 'a\n' | bc)", "bc [a~]"},
  });
}

TEST_CASE("input that the script does not show is left empty") {
  for (const std::string script :
       {"echo 1 | tr a b | bc", "echo 1 >&2 | bc", "echo 1 | bc < f", "{ a; echo 1; } | bc",
        "(a; echo 1) | bc", "echo 1; bc", "echo 1 || bc", "{ a; } <<<1\nbc", "cat f - <<E | bc\n1\nE",
        "printf '%q' 1 | bc", "printf '%s %s' 1 | bc", "printf -v a 1 | bc", "echo() { :; }; echo 1 | bc",
        "echo 1 | [[ a ]]\nbc", "for a in b; do echo 1; done | bc"}) {
    CAPTURE(script);
    CHECK(calls_in(script) == "bc []");
  }
}

TEST_CASE("nothing is trusted from where a quote may be missing") {
  CHECK(calls_in("echo 1 | bc\necho \"a\necho \"; echo 2 | bc; `bc`\"\n") == "bc [1~]");
}

TEST_CASE("each byte leads back to its place in the script") {
  const std::string_view text = "x=`echo \"a\\\\\\$\"'b' \\\r\n c$d | bc`; bc <<-E\n\te\n\t\\$f\n\tE\n";
  const Script script = read_script(text);
  std::string found;
  for (const Invocation& invocation : script.invocations) {
    const MappedText input = standard_input_of(invocation, script).text;
    for (std::size_t i = 0; i < input.size(); ++i) {
      if (input.bytes()[i] != ' ' && input.bytes()[i] != '\n') found += text[input.origin(i)];
    }
  }
  CHECK(found == "a$bc$e$f");
}

TEST_CASE("a script is known by its name or its first line") {
  CHECK(is_script_name("a.sh"));
  CHECK(is_script_name("a.bash"));
  CHECK(!is_script_name("a.sh.bc"));
  for (const char* line :
       {"#!/bin/sh", "#! /bin/bash -e\n", "#!/usr/bin/env -S A=1 zsh -f\n", "#!/bin/ksh\r\n"}) {
    CHECK(is_script_heading(line));
  }
  for (const char* line :
       {"", "#!", "#!/usr/bin/env", "#!/usr/bin/bc -l\nsh", "#!/bin/csh", "#!/usr/bin/env\nsh", "# sh"}) {
    CHECK(!is_script_heading(line));
  }
}

}  // namespace
