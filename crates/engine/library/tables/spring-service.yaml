kind: table
name: spring-service
title: the table of allowable stress in compression springs
source: >
  Analysis and Design of Machine Elements (Wiley), table 14.3: allowable shear stress as a share of tensile strength.
  Light service is its static load (under a thousand cycles), average its finite life, and severe its infinite life (over a million).
  Music and hard-drawn wire take its column for high-carbon steel, and the two alloy wires its column for oil-tempered steel.
  For a tension spring it advises 80 % of these values.
columns: {wire: text, service: text, ratio: number}
rows:
  - [music, light, 0.50]
  - [music, average, 0.42]
  - [music, severe, 0.36]
  - [hard-drawn, light, 0.50]
  - [hard-drawn, average, 0.42]
  - [hard-drawn, severe, 0.36]
  - [oil-tempered, light, 0.55]
  - [oil-tempered, average, 0.45]
  - [oil-tempered, severe, 0.38]
  - [chrome-vanadium, light, 0.55]
  - [chrome-vanadium, average, 0.45]
  - [chrome-vanadium, severe, 0.38]
  - [chrome-silicon, light, 0.55]
  - [chrome-silicon, average, 0.45]
  - [chrome-silicon, severe, 0.38]
  - [stainless, light, 0.45]
  - [stainless, average, 0.36]
  - [stainless, severe, 0.32]
  - [phosphor-bronze, light, 0.40]
  - [phosphor-bronze, average, 0.35]
  - [phosphor-bronze, severe, 0.32]
