"""The colours that Tk accepts, so that a misspelt one fails here as it does on the student's screen."""

import re

# These also have four shades, such as `red1` to `red4`.
_WITH_SHADES = """
antiquewhite aquamarine azure bisque blue brown burlywood cadetblue chartreuse chocolate coral cornsilk
cyan darkgoldenrod darkolivegreen darkorange darkorchid darkseagreen darkslategray deeppink deepskyblue
dodgerblue firebrick gold goldenrod green honeydew hotpink indianred ivory khaki lavenderblush
lemonchiffon lightblue lightcyan lightgoldenrod lightpink lightsalmon lightskyblue lightsteelblue
lightyellow magenta maroon mediumorchid mediumpurple mistyrose navajowhite olivedrab orange orangered
orchid palegreen paleturquoise palevioletred peachpuff pink plum purple red rosybrown royalblue salmon
seagreen seashell sienna skyblue slateblue slategray snow springgreen steelblue tan thistle tomato
turquoise violetred wheat yellow
"""
_OTHERS = """
aliceblue aqua beige black blanchedalmond blueviolet cornflowerblue crimson darkblue darkcyan darkgray
darkgreen darkkhaki darkmagenta darkred darksalmon darkslateblue darkturquoise darkviolet dimgray
floralwhite forestgreen fuchsia gainsboro ghostwhite gray greenyellow indigo lavender lawngreen lightcoral
lightgoldenrodyellow lightgray lightgreen lightseagreen lightslateblue lightslategray lime limegreen linen
mediumaquamarine mediumblue mediumseagreen mediumslateblue mediumspringgreen mediumturquoise
mediumvioletred midnightblue mintcream moccasin navy navyblue oldlace olive palegoldenrod papayawhip peru
powderblue saddlebrown sandybrown silver teal violet white whitesmoke yellowgreen
"""
_NAMES = {*_OTHERS.split(), *(name + shade for name in _WITH_SHADES.split() for shade in ("", *"1234"))}
_PATTERNS = re.compile(r"#([0-9a-f]{3}){1,4}|gray(100|[1-9]?[0-9])")


def is_colour(colour: str) -> bool:
    name = colour.lower().replace(" ", "").replace("grey", "gray")
    return name in _NAMES or bool(_PATTERNS.fullmatch(name))
