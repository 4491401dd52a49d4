Cat

Copies the input to the output
At the end of the input some machines store 0 and others leave the
cell alone; clearing it before each read suits both

,           read the first character
[           while there is one:
  .         write it
  [-]       clear the cell
  ,         read the next
]
