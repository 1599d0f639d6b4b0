# An invented city's amendments to ASHRAE 90.1-2022. The format is in docs/extending.md.
id: example-city
title: Example City energy amendments
extends: ashrae-90.1-2022
rules:
  - id: west-shgc
    title: Solar gain through east and west glass
    clause: Ordinance §3.1
    of: window
    where:
      orientation: [east, west]
      climate-zone: [2A, 2B, 3A, 3B, 3C]
    value: shgc
    at-most: 0.22

  - id: south-glass
    title: South window area
    clause: Ordinance §3.2
    of: window
    where: {orientation: south}
    value: share-of-gross-area
    at-most: 30 %

  - id: office-lighting
    title: Lighting power in each office
    clause: Ordinance §4.1
    of: room
    where: {use: [office, conference]}
    value: lighting-power-density
    at-most: 0.9 W/ft2

  - id: luminaire-power
    title: Power of one luminaire
    clause: Ordinance §4.2
    of: luminaire
    value: watts
    below: 100 W
