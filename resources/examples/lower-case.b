Upper to lower case

Give it capital letters and then a line end
Each small letter is 32 above its capital: "A" is 65 and "a" is 97
A line end is 10 so taking 10 away makes it the 0 that stops a loop

, ----- -----                     read a character and take 10 away
[                                 while it was no line end:
  >+++++ +                        add 6 times 7:
  [- <+++++ ++ >]                 the 10 that we took and 32 more
  <.                              write the small letter
  , ----- -----                   read the next and take 10 away
]
+++++ +++++.                      write a line end
