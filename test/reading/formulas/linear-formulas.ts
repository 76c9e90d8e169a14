import { range } from "../sheets";

export const DATA = `
From|To|Cost|Ship|Miles
Leeds|York|4|0|100
Leeds|Bath|6|0|200
Derby|York|5|0|300`;

export const NAMES = [
  { name: "Cost", formula: "=Plan!$C$2:$C$4", hidden: false },
  { name: "Twice", formula: "=Twice+Twice", hidden: false },
  ...Array.from({ length: 41 }, (_, level) => ({
    name: `Level_${level}`,
    formula: level ? `=Level_${level - 1}/2+Level_${level - 1}/2` : "=Plan!$D$2",
    hidden: false,
  })),
];
export const TABLES = [{ name: "Lanes", range: range("A1:E4"), hasHeaderRow: true, hasTotalRow: false }];

/** A formula for G6, with its coefficients of D2, D3 and D4 and its constant, worked out by hand. */
export const LINEAR: [string, number[]][] = [
  ["=-D2^1+2*(D3-1)/4+D4*10%", [-1, 0.5, 0.1, -0.5]],
  ["=SUM(D1:D4,3,TRUE)", [1, 1, 1, 4]],
  ["=SUM(D:D)-SUM(D2:D3)", [0, 0, 1, 0]],
  ["=SUMPRODUCT(Cost,D2:D4)", [4, 6, 5, 0]],
  ["=SUMPRODUCT(C:C,D:D)", [4, 6, 5, 0]],
  ['=SUMPRODUCT((A2:A4="leeds")*(E2:E4>100)*D2:D4)', [0, 1, 0, 0]],
  ['=SUMPRODUCT(--(B2:B4<>"Bath"),D2:D4,E2:E4)', [100, 0, 300, 0]],
  ['=D2+SUMPRODUCT(B2:B4="York",D2:D4)', [1, 0, 0, 0]],
  ['=SUMPRODUCT(ISNUMBER(SEARCH("ork",B2:B4))*D2:D4)', [1, 0, 1, 0]],
  ['=SUMPRODUCT((LEFT(A2:A4,1)="D")*D2:D4)', [0, 0, 1, 0]],
  ["=SUMPRODUCT({1;2;-3},D2:D4)", [1, 2, -3, 0]],
  ['=SUM(IF(B2:B4="York",C2:C4*D2:D4))', [4, 0, 5, 0]],
  ["=SUMIF(A:A,A2,D:D)-SUMIF(B:B,B2,D:D)", [0, 1, -1, 0]],
  ["=SUMIF(A2:A4,A4,D2)", [0, 0, 1, 0]],
  ['=SUMIF(E2:E4,">="&E3,D2:D4)', [0, 1, 1, 0]],
  ['=SUMIF(B2:B4,"?or*",D2:D4)', [1, 0, 1, 0]],
  ['=SUMIFS(D2:D4,A2:A4,"Leeds",B2:B4,"<>York")', [0, 1, 0, 0]],
  ['=SUM(SUMIF(B2:B4,{"York","Bath"},D2:D4))', [1, 1, 1, 0]],
  ["=SUMIFS(Lanes[Ship],Lanes[To],B2)", [1, 0, 1, 0]],
  ['=AVERAGEIF(A2:A4,"Leeds",D2:D4)+COUNTIF(C2:C4,">4")', [0.5, 0.5, 0, 2]],
  ["=AVERAGE(D1:D4,4)", [0.25, 0.25, 0.25, 1]],
  ["=SUM(D2:D4)/COUNT(D2:D4,C2)", [0.25, 0.25, 0.25, 0]],
  ["=SUBTOTAL(9,D2:D4)+PRODUCT(C2,D2,2)", [9, 1, 1, 0]],
  ["=MMULT(TRANSPOSE(C2:C4),D2:D4)", [4, 6, 5, 0]],
  ['=INDEX(D2:D4,MATCH("Derby",A2:A4,0))', [0, 0, 1, 0]],
  ["=SUM(INDEX(C2:E4,0,2))", [1, 1, 1, 0]],
  ["=SUM(D2:INDEX(D2:D4,2))", [1, 1, 0, 0]],
  ['=VLOOKUP("Derby",A:E,4,FALSE)', [0, 0, 1, 0]],
  ["=D2*VLOOKUP(250,E2:E4,1)", [200, 0, 0, 0]],
  ['=HLOOKUP("Ship",A1:E4,3,0)', [0, 1, 0, 0]],
  ["=LOOKUP(250,E2:E4,D2:D4)", [0, 1, 0, 0]],
  ["=INDEX(D2:D4,MATCH(299,E2:E4))", [0, 1, 0, 0]],
  ['=_xlfn.XLOOKUP("Hull",B2:B4,D2:D4,7)+_xlfn.XLOOKUP(250,E2:E4,D2:D4,0,1)', [0, 0, 1, 7]],
  ['=INDEX(D2:D4,MATCH("Derby"&"York",A2:A4&B2:B4,0))', [0, 0, 1, 0]],
  ['=IFERROR(VLOOKUP("Hull",A2:D4,4,0),D2)+IFERROR(D3,9)+IFERROR(D4/0,1)', [1, 1, 0, 1]],
  ['=IF(ISNA(MATCH("Hull",A2:A4,0)),D2,D3*D4)', [1, 0, 0, 0]],
  ["=IF(AND(C2>3,OR(F2<>0,NOT(FALSE))),D3,G6)", [0, 1, 0, 0]],
  ['=CHOOSE(2,D2,D3)+_xlfn.IFS(C2>9,D2,TRUE,D4)+_xlfn.SWITCH(A4,"Leeds",1,2)', [0, 1, 1, 2]],
  ["=SUM(OFFSET(A1,1,3,2,1))", [1, 1, 0, 0]],
  ['=INDIRECT("D"&ROW()-3)+INDIRECT(ADDRESS(4,4))', [0, 1, 1, 0]],
  ["=SUM(Jan:Feb!A1)", [1, 2, 0, 0]],
  ['=SUM(_xlfn._xlws.FILTER(D2:D4,B2:B4="York"))', [1, 0, 1, 0]],
  ["=_xlfn.LET(_xlpm.all,SUM(D2:D4),_xlpm.all*2-D2)", [1, 2, 2, 0]],
  ["=NPV(1,D2:D4)", [0.5, 0.25, 0.125, 0]],
  ["=FV(1,2,D2,D3)+PMT(1,2,3*D4)", [-3, -4, -4, 0]],
  ["=D2*ROUND(2.5,0)+D3*MAX(C2:C4)+D4*CEILING(MOD(E2,7),5)", [3, 6, 5, 0]],
];
