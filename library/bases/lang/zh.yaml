# Model-written.
lists:
  from: &bases
    binary: 二进制
    ternary: 三进制
    octal: 八进制
    decimal: 十进制
    hexadecimal: 十六进制
  to: *bases
rules:
  from: ({from}|{fromRadix} 进制) [数|的]
  to: ({to}|{toRadix} 进制) [数]
sentences:
  - '[把|将] [<from>] {digits} (<into>|的|用|等于|对应的) <to> [表示] [<how_much>|怎么写|怎么表示]'
  - '{digits} <from> <into> <to> [<how_much>]'
  - <from> <into> <to> {digits}
texts:
  name: 进制转换
  base: '{base, select, 2 {二进制} 8 {八进制} 10 {十进制} 16 {十六进制} other {{base} 进制}}'
  reading: '{from} {digits} 转为{base, select, 2 {二进制} 8 {八进制} 10 {十进制} 16 {十六进制} other { {base} 进制}}'
examples:
  200的二进制是多少: { to: binary }
  16进制ff转10进制: { fromRadix: 16, toRadix: 10 }
never: [二进制转十进制, 16进制转10进制, java转二进制, 二进制是什么]
