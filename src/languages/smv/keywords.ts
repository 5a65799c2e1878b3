const words = (list: string): string[] => list.split(' ');

export const SMV_KEYWORDS = {
  sections: words(
    'MODULE VAR IVAR FROZENVAR DEFINE MDEFINE CONSTANTS ASSIGN INIT INVAR TRANS FAIRNESS JUSTICE COMPASSION ISA ' +
      'SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC COMPUTE FUN',
  ),
  types: words('boolean word Word signed unsigned array of process'),
  temporal: words('EX AX EF AF EG AG E A U BU EBF ABF EBG ABG X F G V Y Z O H S T MIN MAX'),
  operators: words(
    'case esac init next self mod union in xor xnor abs min max count bool toint word1 extend resize sizeof ' +
      'uwconst swconst NAME IN',
  ),
  constants: words('TRUE FALSE'),
};

export const SECTIONS: ReadonlySet<string> = new Set(SMV_KEYWORDS.sections);
export const RESERVED: ReadonlySet<string> = new Set(Object.values(SMV_KEYWORDS).flat());
