<!-- A bar. Include it in a rect, and then give that a width and a _share from 0 to 1. -->
<locus> &true; </locus>
<height> 28 </height>

<image name="Track">
  <filename> Interface\Shared\solid.dds </filename>
  <zoom> &scale; </zoom>
  <alpha> 60 </alpha>
  <width> <copy src="parent()" trait="width" /> </width>
  <height> <copy src="parent()" trait="height" /> </height>
</image>

<image name="Fill">
  <filename> Interface\Shared\solid.dds </filename>
  <zoom> &scale; </zoom>
  <depth> 2 </depth>
  <width>
    <copy src="parent()" trait="width" />
    <mul src="parent()" trait="_share" />
  </width>
  <height> <copy src="parent()" trait="height" /> </height>
</image>
