<!-- A water meter for New Vegas. UIO puts this file at the end of HUDMainMenu. -->

<!-- A script keeps these up to date: SetUIFloat "HUDMainMenu\_CanteenWater" 40 -->
<_CanteenWater> 75 </_CanteenWater>
<_CanteenCapacity> 100 </_CanteenCapacity>
<_CanteenVisible> &true; </_CanteenVisible>

<rect name="Canteen">
  <visible> <copy src="io()" trait="_CanteenVisible" /> </visible>
  <locus> &true; </locus>
  <width> 460 </width>
  <height> 130 </height>
  <x>
    <copy src="screen()" trait="width" />
    <sub src="screen()" trait="cropx" />
    <sub src="me()" trait="width" />
    <sub> 30 </sub>
  </x>
  <y> 60 </y>

  <_share>
    <copy src="io()" trait="_CanteenWater" />
    <div src="io()" trait="_CanteenCapacity" />
    <max> 0 </max>
    <min> 1 </min>
  </_share>
  <!-- 0 when empty, 1 up to a quarter, and 2 above that. -->
  <_level>
    <copy src="me()" trait="_share" />
    <gt> 0 </gt>
    <add>
      <copy src="me()" trait="_share" />
      <gt> 0.25 </gt>
    </add>
  </_level>
  <systemcolor>
    <copy src="me()" trait="_level" />
    <copy src="me()" trait="_colour_" />
  </systemcolor>
  <_colour_0> &hudalt; </_colour_0>
  <_colour_1> &hudalt; </_colour_1>
  <_colour_2> &hudmain; </_colour_2>

  <!-- It lights up under the mouse, and each click shows or hides the percentage. -->
  <hotrect name="Panel">
    <id> 1 </id>
    <width> <copy src="parent()" trait="width" /> </width>
    <height> <copy src="parent()" trait="height" /> </height>
    <zoom> &scale; </zoom>
    <brightness> 255 </brightness>
    <alpha>
      <copy src="me()" trait="mouseover" />
      <mul> 30 </mul>
      <add> 20 </add>
    </alpha>
    <!-- With no copy, the operators start from the old value. -->
    <_clicks>
      <add src="me()" trait="clicked" />
      <mod> 2 </mod>
    </_clicks>
  </hotrect>

  <image name="Icon">
    <filename> Canteen\drop.dds </filename>
    <zoom> 125 </zoom>
    <width> <copy src="me()" trait="filewidth" /> </width>
    <height> <copy src="me()" trait="fileheight" /> </height>
    <x> 10 </x>
    <y> 24 </y>
  </image>

  <text name="Status">
    <x> 100 </x>
    <y> 18 </y>
    <depth> 2 </depth>
    <string>
      <copy src="parent()" trait="_level" />
      <copy src="me()" trait="_text_" />
    </string>
    <_text_0> Canteen empty </_text_0>
    <_text_1> Water low </_text_1>
    <_text_2> Water </_text_2>
  </text>

  <text name="Percent">
    <visible> <not src="sibling(Panel)" trait="_clicks" /> </visible>
    <justify> &right; </justify>
    <x> 440 </x>
    <y> 18 </y>
    <depth> 2 </depth>
    <string>
      <copy src="parent()" trait="_share" />
      <mul> 100 </mul>
    </string>
  </text>

  <rect name="Meter">
    <include src="Canteen\meter.xml" />
    <x> 100 </x>
    <y> 52 </y>
    <width> 340 </width>
    <_share> <copy src="parent()" trait="_share" /> </_share>
  </rect>

  <rect name="Spares">
    <locus> &true; </locus>
    <x> 100 </x>
    <y> 92 </y>
  </rect>
</rect>

<!-- One for each spare bottle: AddTileFromTemplate "HUDMainMenu\Canteen\Spares|CanteenSpare" -->
<template name="CanteenSpare">
  <image name="Spare">
    <filename> Canteen\drop.dds </filename>
    <zoom> &scale; </zoom>
    <width> 26 </width>
    <height> 26 </height>
    <x>
      <copy src="me()" trait="listindex" />
      <mul> 30 </mul>
    </x>
  </image>
</template>
