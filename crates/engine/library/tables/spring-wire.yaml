kind: table
name: spring-wire
title: the table of the strength of spring wires
source: Shigley's Mechanical Engineering Design, chapter 10. The tensile strength is A/d^m, with d in mm
columns: {wire: text, astm: text, over: mm, up_to: mm, m: number, A: MPa}
rows:
  - [music, A228, 0.1, 6.5, 0.145, 2211]
  - [oil-tempered, A229, 0.5, 12.7, 0.187, 1855]
  - [hard-drawn, A227, 0.7, 12.7, 0.190, 1783]
  - [chrome-vanadium, A232, 0.8, 11.1, 0.168, 2005]
  - [chrome-silicon, A401, 1.6, 9.5, 0.108, 1974]
  - [stainless, A313, 0.3, 2.5, 0.146, 1867]
  - [stainless, A313, 2.5, 5, 0.263, 2065]
  - [stainless, A313, 5, 10, 0.478, 2911]
  - [phosphor-bronze, B159, 0.1, 0.6, 0, 1000]
  - [phosphor-bronze, B159, 0.6, 2, 0.028, 913]
  - [phosphor-bronze, B159, 2, 7.5, 0.064, 932]
