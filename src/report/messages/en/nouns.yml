# Names of things, which fill a gap in a sentence. They start with a small letter.
noun/list: "{items, list, and}"
noun/more: "{count, count} more"
noun/ordinal: "{count, selectordinal, one {{count, count}st} two {{count, count}nd} few {{count, count}rd} other {{count, count}th}}"
noun/as-it-is: "{text, verbatim}"
noun/size: "{size, bytes}"
