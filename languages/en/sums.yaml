# The words of sums, by the notation that each stands for. Model-written.
# Some notations have no sign of their own:
#   each   "per" after an amount, and "one" elsewhere, if a unit follows
#   of     times, beside a percentage or a fraction
#   _      before the base of a logarithm
#   root   between a root's degree and its number
#   th     may follow an exponent
#   ^of    follows an exponent, and makes the `of` before that a power
#   !of, %of, √of   the sign, but on the other side of its number
'+': [plus, added to]
'−': [minus, less, take away, subtract, negative]
'×': [times, multiplied by, multiply by, multiplied with]
'÷': [divided by, divide by, divided, over, per]
'^':
  [
    to the power of,
    to the power,
    to power,
    power of,
    power,
    raised to the power of,
    raised to the power,
    raised to the,
    raised to,
    to the,
  ]
'^ 2': [squared, to the second power]
'^ 3': [cubed, to the third power, to the third]
'^ 4': [to the fourth power, to the fourth]
'^ 5': [to the fifth power, to the fifth]
'^ 6': [to the sixth power]
'^ 7': [to the seventh power]
'^ 8': [to the eighth power]
'^ 9': [to the ninth power]
'^ 10': [to the tenth power]
th: [th power, st power, nd power, rd power, th, nd, rd]
root: [th root of, nd root of, rd root of, th root]
'4 root': [fourth root of]
'5 root': [fifth root of]
'√': [square root, squareroot, the square root, sq root, sqr, root]
'∛': [cube root, cubed root, the cube root, cubic root, third root]
'%': [percent, per cent, pct, percentage]
'!': [factorial]
'!of': [factorial of]
'2 ×': [twice, double of]
'10 ^': [antilog of, antilog]
mod: [modulo]
nCr: [choose]
nPr: [permute]
sin: [sine]
cos: [cosine]
tan: [tangent]
asin: [inverse sine, inverse sin, arcsine]
acos: [inverse cosine, inverse cos, arccosine]
atan: [inverse tangent, inverse tan, arctangent]
ln: [natural log, natural logarithm]
log: [logarithm]
abs: [absolute value]
_: [base, to base, to the base]
'~': [not]
'=': [equals]
each: [a, an, each, every]
of: [of]
and: [and]
or: [or]
