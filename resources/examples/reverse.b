Reverse

Lays a line out on the tape and then walks back over it
Cell 0 stays 0 and marks where the walk ends
A line end is 10 so taking 10 away makes it the 0 that stops a loop

> , ----- -----           read into cell 1 and take 10 away
[                         while it was no line end:
  +++++ +++++             give the 10 back
  > , ----- -----         read into the next cell
]

<                         go to the last character
[ . < ]                   write and step left until the edge
+++++ +++++.              write a line end
