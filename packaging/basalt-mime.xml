<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-basalt-cart">
    <comment>Basalt cartridge</comment>
    <sub-class-of type="application/zip"/>
    <icon name="basalt"/>
    <glob pattern="*.cart"/>
  </mime-type>
  <mime-type type="application/x-basalt-replay">
    <comment>Basalt replay</comment>
    <icon name="basalt"/>
    <glob pattern="*.replay"/>
  </mime-type>
</mime-info>
