Multiply

Reads two numbers and adds b to product a times
The input is a list of numbers and not a text

, >, <                  read a and b
[                       a times:
  >[- >+ >+ <<]         empty b into product and spare
  >>[- <<+ >>]          move spare back into b
  <<<-                  count the round
]

>>.                     6 times 7 is 42 which is written as "*"
>+++++ +++++.           write a line end
