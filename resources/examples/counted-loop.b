A counted loop

A loop runs until its cell is 0
So to do something five times we put 5 in a cell and take 1 away in
every round

+++++ +                           six rounds
[ >+++++ ++ <- ]                  of adding 7 make 42 which is "*"

+++++                             five rounds; try another number
[
  >.                              write a star
  <-                              go back and count the round
]

+++++ +++++.                      count is free again: write a line end
