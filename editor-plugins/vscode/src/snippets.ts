// The phrase that each keyword starts, in VS Code's snippet syntax.
export const snippets = new Map<string, string[]>([
  ["fun", ["fun ${1:name} ${2:argument} = $0"]],
  ["fn", ["fn ${1:argument} => $0"]],
  ["case", ["case ${1:value} of", "\t  ${2:pattern} => $3", "\t| ${4:_} => $0"]],
  ["if", ["if ${1:condition} then $2 else $0"]],
  ["let", ["let", "\tval ${1:name} = $2", "in", "\t$0", "end"]],
  ["local", ["local", "\t$1", "in", "\t$0", "end"]],
  ["handle", ["handle ${1:Fail message} => $0"]],
  ["datatype", ["datatype ${1:name} =", "\t  ${2:First}", "\t| ${3:Second}"]],
  ["structure", ["structure ${1:Name} =", "struct", "\t$0", "end"]],
  ["signature", ["signature ${1:NAME} =", "sig", "\t$0", "end"]],
  ["functor", ["functor ${1:Name} (${2:Argument} : ${3:SIGNATURE}) =", "struct", "\t$0", "end"]],
]);
