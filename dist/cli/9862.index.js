export const id = 9862;
export const ids = [9862];
export const modules = {

/***/ 19862:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26465);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6412);
/* harmony import */ var _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64374);
// @ts-nocheck



/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    "missing/misspelt": (d) => "Tu código tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "es") + ". Si esa es tu respuesta, cambia ese nombre por " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + "; debe escribirse exactamente igual.",
    "missing/inside": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " dentro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.owner, "es", (" de el=del").trim()) + ", así que el nombre solo existe ahí. La comprobación lo busca en el nivel superior, fuera de toda función o clase.",
    "missing/not-run": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", pero la comprobación no encontró ese nombre. ¿Se ejecuta esa línea?" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNotebook, { true: "", other: " Las líneas bajo `if __name__ == \"__main__\":` no se ejecutan en esta comprobación." }),
    "missing/not-a-member": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMethod, { true: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", pero no como método. Su `def` debe estar dentro de la clase, con la misma indentación que los otros métodos.", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " asigna una variable local " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". Un atributo necesita `self.` delante de su nombre." }),
    "missing/other-name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "es") + ". Si esa es tu respuesta, cambia ese nombre por " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". Si no, todavía falta escribir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "missing/import": (d) => "La comprobación usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". Agrega " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.statement, "es") + " al principio de tu código.",
    "missing/definition": (d) => "Escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ". Si ya lo hiciste, revisa que esté en el nivel superior, y no dentro de una función" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNotebook, { true: "", other: " ni bajo `if __name__ == \"__main__\":`" }) + ".",
    "submission/similar-name": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "es") + ". Si esa es tu respuesta, " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMoved, { true: "mueve el archivo", other: "cambia su nombre" }) + " a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + ".",
    "submission/other-form": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.other, "es") + ", pero esta tarea necesita " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isScript, { true: "un script", other: "un notebook" }) + " llamado " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + ".",
    "submission/absent": () => "Revisa que el archivo tenga exactamente este nombre, y que hayas hecho commit y push de él.",
    "submission/copy": (d) => "Si tu trabajo está en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.copy, "es") + ", guárdalo como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + ". Solo se comprueba ese archivo.",
    "written/backslash": (d) => "Tu código escribió un archivo llamado " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "es") + ".",
    "written/similar-name": (d) => "En su lugar, tu código escribió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "es") + ". El nombre y la carpeta deben coincidir exactamente.",
    "written/other-files": (d) => "Tu código escribió " + d.files + ".",
    "output/not-called": (d) => "La salida muestra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " en sí, porque nunca se hizo la llamada. Escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ", con paréntesis.",
    "output/returns-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " retorna un valor, pero no imprime nada. Esta tarea pide que lo muestres con `print`.",
    "output/no-message": (d) => "Dale a la excepción su texto entre paréntesis, como en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "output/empty-cell": () => "Esta celda todavía no tiene respuesta. Aquí solo cuenta esta celda, así que escribe tu código en ella y no en una nueva.",
    "output/cell-value": () => "Jupyter muestra el último valor de una celda, pero eso no es una salida impresa. Usa `print`.",
    "output/nothing-printed": () => "Un script solo muestra lo que imprime, y una función solo se ejecuta cuando se la llama. Si escribiste `main`, llámala bajo `if __name__ == \"__main__\":`.",
    "output/cell-sets-value": (d) => "Esta comprobación ejecuta la celda con su propio valor de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", pero tu celda vuelve a asignar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". Quita esa línea para que la celda funcione con cualquier valor.",
    "output/printed-prompt": () => "El final es correcto. Si el texto anterior pide un dato, escríbelo como `input(\"Question: \")`; la pregunta que se pone ahí no cuenta como salida.",
    "notebook/answer-too-late": (d) => "La celda " + d.cell + " tiene código para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", pero esta comprobación mira tu trabajo justo después de la celda " + d.ran + ". Pon tu respuesta en la celda " + d.ran + ".",
    "notebook/text-cell": (d) => "Tu código para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " está en la celda " + d.cell + ", que es de texto, así que Python nunca lo ejecuta. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isText, { true: "Muévelo a una celda de código, escrita como las demás celdas de código de este archivo.", other: "Cambia el tipo de esa celda de Markdown a Code." }),
    "notebook/commented-out": (d) => "En la celda " + d.cell + ", la línea que asigna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "es") + " empieza con `#`, así que Python la omite. Quita el `#` y el espacio que le sigue, y completa la línea.",
    "notebook/defined-later": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " solo se define más abajo, en la celda " + d.cell + ". Mueve esa parte hacia arriba.",
    "notebook/placeholder-replaces": (d) => "Definiste " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " más arriba, en la celda " + d.cell + ", pero este código provisional se ejecuta después y reemplaza tu definición. Mueve tu código aquí.",
    "notebook/method-outside-class": (d) => "En la celda " + d.cell + ", " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " está fuera de la clase. Ponlo dentro de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + ", con la misma indentación que los demás métodos.",
    "notebook/failed-download": (d) => "La celda " + d.cell + " intenta descargar archivos, pero las comprobaciones se ejecutan sin red. Pon el archivo en la carpeta del ejercicio y entrégalo con tu código.",
    "notebook/tries-exception": (d) => "Si " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.statement, "es") + ", en la celda " + d.cell + ", solo sirve para probar esta excepción, borra esa línea o ponla dentro de `try` y `except`.",
    "tag/misspelt": (d) => "Una celda tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "es") + ". Cámbialo por " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.after, "es") + ".",
    "tag/absent": (d) => "Es probable que la celda de la plantilla se haya borrado o reemplazado. Agrega la etiqueta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.after, "es") + " a la celda con tu respuesta, o copia tu trabajo a una plantilla nueva.",
    "notebook/run-order": () => "El orden de ejecución guardado en el notebook no es el orden de la página. El corrector ejecuta las celdas de arriba abajo, así que un nombre de una celda posterior o borrada no existe. Reinicia el kernel y ejecuta todas las celdas para ver lo que ve el corrector.",
    "difference/index-column": () => "La columna sin nombre probablemente es el índice del DataFrame. `index=False` lo deja fuera.",
    "difference/no-header": () => "La primera fila contiene números, y ahí se esperan los nombres de las columnas.",
    "difference/float-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.float, "es") + " es un float, y se espera el número entero. Conviértelo con `int()`.",
    "difference/other-names": (d) => "Cambia " + d.near + " por " + d.name + "; debe escribirse exactamente igual.",
    "difference/number-as-text": () => "Las cifras están, pero como texto. Convierte el texto con `float()` o `int()`, y no des formato a un número que es un resultado.",
    "difference/text-as-number": () => "Aquí se espera texto. `str()` o una f-string convierte un número en texto.",
    "difference/constant-as-text": (d) => "Escribe " + d.value + " sin comillas; con ellas es texto.",
    "difference/no-f-string": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.field, "es") + " no se reemplazó por su valor. Pon una `f` delante de la comilla de apertura.",
    "difference/slash-n": () => "Un salto de línea se escribe `\\n`, con barra invertida, y no `/n`.",
    "difference/json-twice": () => "Esto se convirtió a JSON dos veces. Usa `json.dump` o `json.dumps` con el valor mismo, y no uno después del otro.",
    "difference/nan-in-table": () => "Una celda está vacía o es `nan`. Si es un valor calculado, recuerda que un solo `nan` convierte en `nan` toda una suma o un promedio.",
    "difference/nan": () => "Un solo `nan` en los datos convierte en `nan` toda una suma o un promedio. Si faltan valores, usa `np.nanmean`, `np.nansum` y similares, que los dejan fuera.",
    "difference/transposed": () => "Las filas y las columnas están intercambiadas. Intercambia los dos índices, o transpón el arreglo con `.T`.",
    "difference/decimal-comma": (d) => "La coma lo separa en dos números. Python escribe los decimales con punto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.number, "es") + ".",
    "difference/wrapped-in-series": () => "El valor correcto está, pero dentro de una Series de un solo elemento. `.iloc[0]` lo saca.",
    "difference/wrapped": () => "El valor correcto está, pero dentro de una lista o un arreglo de un solo elemento. `[0]` lo saca.",
    "difference/nesting": () => "Los elementos y su orden son correctos; solo cambia la forma de agruparlos.",
    "difference/reversed": () => "Los elementos son correctos, pero están en orden inverso.",
    "difference/order": () => "Los elementos son correctos, pero su orden no.",
    "difference/spacing": () => "Solo cambian los espacios o los saltos de línea.",
    "difference/case": () => "Solo cambian las mayúsculas y las minúsculas.",
    "scale/sign": () => "Solo el signo está mal. Busca una resta hecha al revés, o un signo menos que se perdió.",
    "scale/percent": () => "Es 100 veces más grande de lo esperado. Revisa la unidad: un porcentaje, por ejemplo, es 100 veces la fracción.",
    "scale/power-of-ten": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Ese valor es", other: "Cada número incorrecto es" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isHuge, { true: "10^" + d.power, other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.factor, "es") }) + " veces más " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSmall, { true: "pequeño", other: "grande" }) + " de lo esperado. La causa puede ser una unidad sin convertir, o un factor incorrecto o ausente.",
    "scale/kelvin": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Ese valor", other: "Cada número incorrecto" }) + " se desvía en 273.15, la diferencia entre kelvin y grados Celsius.",
    "scale/rounded": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Ese valor es correcto, pero está redondeado", other: "Los números que difieren son correctos, pero están redondeados" }) + ". Conserva todas las cifras; redondea solo donde la tarea lo pida.",
    "scale/truncated": () => "Se pierde la parte decimal. `//`, `int()` y `round()` sin decimales dan números enteros; `/` conserva esa parte.",
    "none/from-print": () => "`print` solo muestra un valor, y da `None`.",
    "none/in-place-call": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOfList, { true: "", other: "Con `inplace=True`, " }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "es") + " modifica el objeto mismo y da `None`. Llámalo en una línea aparte, sin usar su resultado.",
    "placeholder/function": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " todavía no tiene código tuyo. Reemplaza su código provisional por tu solución, y luego guarda y entrega el archivo.",
    "result/prints-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " imprime algo, pero no retorna su resultado. `print` solo muestra un valor; `return` se lo entrega a quien hizo la llamada.",
    "result/no-return": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " no tiene un `return` propio con un valor, así que da `None`. Termina la función con `return` y el resultado.",
    "result/returns-none-call": (d) => "El `None` viene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + ".",
    "result/returns-none": (d) => "Esta llamada terminó en " + d.line + ", que da `None`.",
    "result/reaches-end": (d) => "Esta llamada llegó al final de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " sin encontrar un `return`, y por eso dio `None`. Cada camino dentro de la función necesita uno.",
    "result/unused-parameter": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " nunca usa su parámetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.unusedParameter, "es") + ", así que lo que le pasa la comprobación no tiene efecto.",
    "result/global-for-parameter": (d) => "La línea " + d.line + " lee " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", una variable de fuera de la función. Usa ahí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.unusedParameter, "es") + ".",
    "placeholder/value": () => "`...` es el código provisional de la plantilla. Reemplázalo por tu respuesta.",
    "result/not-called": (d) => "Eso es " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { "function": "la función misma", other: "el método mismo" }) + ", porque nunca se hizo la llamada. Para hacerla, pon paréntesis después del nombre" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.call, { undefined: "", other: ", como en " + d.call }) + ".",
    "result/defined-as-function": (d) => "`def` convirtió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " en una función, pero la comprobación pide un valor con ese nombre. Guarda el valor con `=`.",
    "result/complex": () => "La `j` indica un número complejo. `**` da uno cuando eleva un número negativo a una potencia que no es entera.",
    "result/list-for-generator": () => "Una función da un generador cuando produce sus elementos con `yield`, y no en una lista.",
    "endless/change-after-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " está después del bucle. Para formar parte de él, necesita más indentación.",
    "endless/no-exit": () => "Este bucle `while` no tiene `break` ni `return`, así que nunca termina.",
    "endless/nothing-changes": (d) => "Ninguna línea de este bucle `while` cambia " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "es", (" ni").trim()) + ", así que su condición sigue siendo verdadera.",
    "endless/change-skipped": (d) => "Este bucle `while` seguía ejecutándose. Lo que lee su condición solo cambia en " + d.lines + ", y una vuelta puede saltarse " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "esa línea", other: "esas líneas" }) + ".",
    "endless/get-closer": () => "Revisa que cada vuelta se acerque al final.",
    "endless/while": (d) => "Este bucle `while` seguía ejecutándose. Revisa que pueda terminar: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "¿llega alguna vez a un `break` o un `return`?", other: "imprime " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "es", (" y").trim()) + " en cada vuelta, y mira si la condición se acerca a ser falsa." }),
    "timeout/sleep": () => "Estaba esperando en `sleep`. Acorta o quita la pausa.",
    "endless/list-grows": (d) => "Este bucle recorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " mientras " + d.line + " le agrega elementos, así que nunca llega al final. Agrega los elementos a otra lista.",
    "timeout/general": () => "Busca un bucle que nunca termina, o un trabajo que se repite muchas más veces de lo necesario.",
    "limit/deadline": () => "Primero acelera las partes más lentas de tu código; es muy posible que esta parte esté bien.",
    "limit/memory": () => "Busca una lista o un arreglo que crece sin fin, o que es mucho más grande de lo que querías.",
    "limit/output": () => "Busca un `print` dentro de un bucle que da muchísimas vueltas o nunca termina.",
    "limit/disk": () => "Busca una escritura dentro de un bucle que da muchísimas vueltas o nunca termina.",
    "limit/processes": () => "Usa un pool con pocos procesos, e inícialo una sola vez.",
    "checker/unavailable": () => "Esto no es un error de tu trabajo. Se comprobará cuando lo ejecute tu docente.",
    "checker/failed": () => "Probablemente no es un error tuyo, así que muéstraselo a tu docente. También puede ocurrir si tu código reemplaza partes de Python o de una biblioteca.",
    "crash/segfault": () => "La causa puede ser una recursión muy profunda, o un fallo dentro de una biblioteca compilada.",
    "crash/exit": () => "Busca una llamada a `os._exit()`, que cierra Python de inmediato.",
    "text/case-or-spacing": (d) => d.text + " aparece con otras mayúsculas o con otros espacios. Ambas cosas deben coincidir exactamente.",
    "text/look-alike": (d) => "Parece que " + d.text + " sí está.",
    "output/in-prompt": (d) => "El texto esperado está en la pregunta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.prompt, "es") + " de `input()`, y esta comprobación no cuenta esas preguntas como salida. Muestra ese texto con `print`.",
    "output/on-stderr": () => "El texto esperado fue a la salida de error, como ocurre con el de `sys.exit(text)`. Muéstralo con un `print` normal.",
    "output/on-stdout": () => "El texto esperado se imprimió como salida normal. Usa `print(text, file=sys.stderr)`, o `sys.exit(text)` para terminar con él.",
    "noun/characters": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { space: "un espacio", invisible: "un carácter invisible", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.text, "es") }) + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.codes, "es") + ")",
    "look-alike/pair": (d) => "Aquí hay " + d.found + " en lugar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.wanted, "es", (" de el=del").trim()) + ". Se parecen, pero son caracteres distintos.",
    "look-alike/invisible": (d) => "Los dos textos se ven iguales, pero solo uno tiene " + d.characters + ".",
    "look-alike/copy": () => "Copia el texto del enunciado.",
    "remedy/membership": (d) => "`in` recorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " elemento por elemento, cada vez. Guarda esos elementos en un `set`, que encuentra cualquiera en un solo paso.",
    "remedy/list-search": (d) => "`count` e `index` recorren " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " elemento por elemento, cada vez. Haz un solo recorrido, y guarda los conteos o las posiciones en un `dict`.",
    "remedy/list-remove": (d) => "`remove` busca en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " y desplaza los elementos siguientes, cada vez. Construye una lista nueva con los elementos que quieres conservar.",
    "remedy/list-slice": (d) => "Una rebanada (slice) de la lista " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " es una copia, que se vuelve a hacer cada vez. Deja la lista entera y trabaja con una posición dentro de ella.",
    "remedy/list-front": (d) => "Agregar o quitar al principio de la lista " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " desplaza todos sus demás elementos. Trabaja por el final, o usa un `collections.deque`.",
    "remedy/list-copy": (d) => "`+` copia todo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " cada vez. Usa su método `append` o `extend`; para agregar al principio, agrega al final e invierte el orden una sola vez al terminar.",
    "remedy/array-copy": (d) => "Esto copia todo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " cada vez. Junta las partes en una lista, y únelas una sola vez después del bucle.",
    "remedy/array-delete": (d) => "Quitar un elemento copia todo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " cada vez. Selecciona de una sola vez los elementos que quieres conservar, como en `a[a > 0]`.",
    "remedy/listed-keys": (d) => "Esto crea una lista a partir de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " y la recorre, cada vez. Usa `in` con el diccionario mismo, que encuentra una clave en un solo paso.",
    "remedy/repeated-calls": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " calcula los mismos resultados una y otra vez. Guárdalos, con `@functools.cache` o un `dict`, o constrúyelos en un bucle.",
    "remedy/array-loop": (d) => "El bucle toma los elementos del arreglo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " de uno en uno. Usa una operación de arreglos, para que NumPy trabaje con todos a la vez.",
    "remedy/row-loop": (d) => "Esto toma las filas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " de una en una. Calcula con columnas enteras, como en `table[\"a\"] * table[\"b\"]`, para que pandas trabaje con todas las filas a la vez.",
    "remedy/item-call": (d) => "Las funciones `sum`, `min`, `max` y `map` de Python toman los elementos del arreglo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " de uno en uno, igual que `np.vectorize`. Calcula con el arreglo entero, como en `a * 2` o `a.sum()`.",
    "remedy/rescan": (d) => "Esto parece un solo paso, pero recorre todo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " cada vez. Lleva un resultado acumulado de una vuelta a la siguiente, u ordena o selecciona una sola vez, fuera del bucle.",
    "remedy/same-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " recorre todos los elementos en cada vuelta, y siempre da el mismo resultado. Calcúlalo una sola vez, antes del bucle.",
    "remedy/table-filter": (d) => "Esto compara todo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " por cada valor que buscas. `groupby` o `merge` procesa todos los valores a la vez.",
    "remedy/whole-file": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " carga todo el archivo a la vez. Recorre el archivo abierto, como en `for line in file:`, que lee las líneas de una en una.",
    "remedy/throwaway-list": (d) => "Esta lista se construye solo para que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " la recorra una vez. Usa un generador o el propio `range`, que da los elementos de uno en uno.",
    "blame/repeated-calls": (d) => d.source + " repite llamadas que ya se hicieron.",
    "blame/busiest": (d) => "La línea que más se ejecuta es " + d.source + ".",
    "blame/slowest": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.n, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "", other: "Con n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "es") + ", " }) + d.source + " ocupa el " + d.percent + " % del tiempo.",
    "blame/most-items": (d) => "La línea que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { copied: "copia", other: "lee" }) + " más elementos es " + d.source + ".",
    "blame/most-memory": (d) => "La línea que usa más memoria es " + d.source + ".",
    "remedy/huge-result": () => "Esto construye algo mucho más grande que su entrada, como una tabla con todos los pares de elementos. Busca una forma que no lo necesite.",
    "blame/allocates": (d) => "De esa memoria, " + d.source + " reserva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.size, "es") + ".",
    "noun/measured-amount": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "más de ", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { bytes: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.amount, "es"), seconds: (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.amount, "es"), exactBytes: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.amount, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "byte", other: "bytes" }), other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "es") }),
    "noun/growth": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isBeyond, { true: "`n^4` o peor", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.growth, "es", (" 500").trim()) }),
    "budget/steps": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Ejecutó", other: d.actor + " da el resultado correcto, pero ejecutó" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "más de ", other: "" }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.amount, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "línea", other: "líneas" }) + " de tu código; el límite es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.allowed, "es") + ".",
    "budget/steps-symptom": () => "ejecutó demasiadas líneas",
    "budget/memory": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Llegó", other: d.actor + " da el resultado correcto, pero llegó" }) + " a ocupar " + d.peak + " de memoria; el límite es " + d.allowed + ".",
    "budget/memory-symptom": () => "usó demasiada memoria",
    "budget/speedup": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Su velocidad", other: d.actor + " da el resultado correcto, pero su velocidad" }) + " es " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "menos de ", other: "" }) + d.factor + " veces la de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "es") + "; se pide que sea " + d.atLeast + " veces.",
    "budget/speedup-times": (d) => "Tardó " + d.own + ", y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "es") + " tardó " + d.theirs + ".",
    "budget/speedup-symptom": () => "no alcanza la velocidad pedida",
    "budget/growth-figures": (d) => "De n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.from, "es") + " a n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.to, "es") + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.axis, { steps: "el número de líneas ejecutadas", copies: "el número de elementos copiados", scans: "el número de elementos recorridos", bytes: "la memoria ocupada", other: "el tiempo de CPU" }) + " pasó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.first, "es", (" de el=del").trim()) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.last, "es", (" a el=al").trim()) + "; un crecimiento como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "es") + " daría cerca " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.expected, "es", (" de el=del").trim()) + ".",
    "budget/growth": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Su", other: d.actor + " da el resultado correcto, pero su" }) + " trabajo crece como " + d.measured + "; el límite es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "es") + ".",
    "budget/growth-symptom": (d) => "crece como " + d.measured,
    "budget/unfinished": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Seguía", other: d.actor + " da el resultado correcto, pero seguía" }) + " ejecutándose después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.time, "es") + " con n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "es") + ", así que no se pudo confirmar un crecimiento como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "es") + ".",
    "budget/unfinished-symptom": () => "tarda demasiado con los tamaños más grandes",
    "noun/measured-again": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { setup: "la preparación " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "es", (" de el=del").trim()), baseline: "el código de referencia para " + d.actor, other: d.actor }) + " (en otra ejecución, para medir su costo)",
    "noun/measured-at-size": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { setup: "la preparación " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "es", (" de el=del").trim()), baseline: "el código de referencia para " + d.actor, other: d.actor }) + " (en la medición con n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "es") + ")",
    "budget/baseline-failed": () => "El código de referencia es parte del ejercicio, así que avisa a tu docente.",
    "budget/not-measured": (d) => d.actor + " da el resultado correcto, pero no se pudo medir su costo: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.blindSpot, { tracer: "desactiva o reemplaza el rastreo que lo mide", processes: "hace su trabajo en otros procesos", other: "no se obtuvo ninguna cifra" }) + ".",
    "budget/without-tracer": () => "Quita `sys.settrace`, `tracemalloc` y los perfiladores del código al que llama esta comprobación.",
    "budget/without-processes": () => "Haz esta tarea sin `multiprocessing`.",
    "budget/not-measured-symptom": () => "no se pudo medir",
    "cohort/graded-commit": (d) => "Se calificó el commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "es") + ".",
    "cohort/late-commit": (d) => "El commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "es") + " llegó tarde, y no obtendría más puntos.",
    "cohort/commit-in-time": (d) => "El commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "es") + " llegó a tiempo, y no obtendría más puntos.",
    "cohort/worse-commit": (d) => "El commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "es") + " es más reciente, pero obtendría menos puntos.",
    "cohort/later-work": () => "Hay commits posteriores que cambian las respuestas, pero llegaron después de la fecha límite y no se calificaron.",
    "return/title": (d) => "Tu calificación" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.title, { undefined: "", other: " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.title, "es") }),
    "return/of-record": () => "Esta es la calificación que registró tu docente. Puede ser distinta de la retroalimentación automática de cada push.",
    "return/group": () => "Es la calificación de tu grupo. Aquí nunca se muestran los puntos ni los comentarios que son para un solo integrante.",
    "cohort/not-graded": () => "Esta entrega no se pudo calificar automáticamente, así que todavía no tiene puntaje.",
    "cohort/absent": () => "No se encontró ninguna entrega. Si hiciste una, avisa a tu docente.",
    "cohort/no-commit": () => "El repositorio no tiene ningún commit.",
    "cohort/none-in-time": (d) => "No hay ningún commit anterior a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.before, "es") + ".",
    "cohort/handed-in-late": (d) => "La entrega tiene fecha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.submitted, "es") + ", que no es anterior a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.before, "es") + ".",
    "cohort/large-files": () => "No se descargaron los archivos guardados en Git LFS.",
    "cohort/unpacked": (d) => "Se extrajo el contenido " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.archives, "es", (" de el=del").trim()) + ".",
    "cohort/not-unpacked": (d) => "No se extrajo el contenido de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es", (" 100").trim()) + ": " + d.refusal + ".",
    "reason/archive-password": () => "tiene contraseña",
    "reason/no-archive": () => "no es un archivo zip ni tar",
    "reason/archive-files": (d) => "contiene más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "es") + " archivos",
    "reason/archive-size": (d) => "contiene más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "es"),
    "reason/damaged-archive": () => "está dañado, o comprimido de una forma que Python no puede leer",
    "cohort/many-archives": (d) => "Se extraen como máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "es") + " archivos comprimidos.",
    "cohort/renamed": (d) => "Se calificó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.from, "es", (" 100").trim()) + " como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es") + ".",
    "cohort/graded-folder": (d) => "Se calificó la carpeta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "es") + ".",
    "cohort/no-folder": (d) => "La entrega no tiene la carpeta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "es") + ".",
    "cohort/empty": () => "La entrega está vacía.",
    "noun/line-of-cell": (d) => "la línea " + d.line + " de la celda " + d.cell,
    "noun/line-in-task": (d) => "la línea " + d.line,
    "noun/line-in-other-file": (d) => "la línea " + d.line + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es"),
    "noun/line-with-source": (d) => d.line + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.source, "es", (" 80").trim()) + ")",
    "edit/one-change": (d) => "Un pequeño cambio en " + d.line + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.other, { undefined: "", other: ", o en " + d.other + "," }) + " daría el resultado esperado" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isComplete, { true: "", other: " aquí, aunque otros casos seguirían fallando" }) + ".",
    "edit/after-repair": (d) => "Esto sigue fallando aunque se corrija " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + ".",
    "trace/loop-ended": (d) => "El bucle de la línea " + d.line + " terminó después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passes, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passes, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "vuelta", other: "vueltas" }) + ".",
    "trace/loop-did-not-run": (d) => "El bucle de la línea " + d.line + " no dio ninguna vuelta" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.empty, { undefined: "", other: ", porque " + d.empty + " no tiene elementos" }) + ".",
    "trace/none-stored": (d) => "El `None` viene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "es") + " modifica su objeto y da `None`. Llámalo en una línea aparte.",
    "trace/not-called": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " nombra una función o un método, pero no hace la llamada.",
    "trace/reached-end": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isAfterLoop, { true: "Después, ", other: "" }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " llegó a su final sin encontrar un `return`, así que dio `None`.",
    "trace/first-pass-exit": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " terminó " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isReturn, { true: "la función en la primera vuelta del bucle", other: "el bucle en su primera vuelta" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "", other: ", con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.values, "es", (" y").trim()) }) + ".",
    "trace/items-not-seen": () => "Los demás elementos nunca se revisaron.",
    "trace/no-second-pass": () => "El bucle nunca puede llegar a una segunda vuelta.",
    "trace/changed-in-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " modificó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.over, "es") + " mientras el bucle de la línea " + d.loopLine + " recorría sus elementos. Por eso el bucle se saltó algunos: solo vio " + d.passes + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.items, "es", (" de el=del").trim()) + ".",
    "trace/stub": (d) => "Tu código llama a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", que da " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + " sean cuales sean sus argumentos. ¿Está terminada esa función?",
    "edit/deciding-condition": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " resultó " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.wasTrue, { true: "verdadera", other: "falsa" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "", other: ", con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.values, "es", (" y").trim()) }) + ". Si hubiera sido " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.wasTrue, { true: "falsa", other: "verdadera" }) + ", esta comprobación habría pasado.",
    "edit/tested-value": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " decidió esa respuesta.",
    "edit/condition-or-value": () => "El error puede estar en esta condición, en un valor que ella usa o en un caso que falta.",
    "trace/still-none": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " todavía tiene el `None` que recibió en " + d.line + ".",
    "trace/answer-elsewhere": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { compared: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " solo compara; un único `=` guarda un valor.", earlier: "Esa línea se ejecuta después " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + " y reemplaza su valor.", later: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " no cambió eso: nunca se ejecutó, o está dentro de una función.", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " asigna un nombre parecido. Si esa es tu respuesta, cambia ese nombre por " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + "." }),
    "trace/no-branch-taken": () => "Ninguna rama se ocupó de esta entrada.",
    "trace/no-branch": (d) => "Ninguna rama se ocupó de esta entrada: " + d.line + " resultó falsa, igual que cualquier `elif` debajo de ella. No hay `else`.",
    "trace/wrong-file": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " escribe ese archivo otra vez, después de que lo hizo una línea anterior.",
    "trace/reordered": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " influye en el orden de los elementos.",
    "trace/never-changed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " nunca dejó que se ejecutaran las líneas de su bloque, así que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " conservó su primer valor.",
    "trace/replaced": (d) => "En una vuelta anterior del bucle, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " tenía el valor esperado. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " lo reemplazó en una vuelta posterior.",
    "trace/origin": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTest, { true: "decidió qué pasos produjeron", other: "produjo" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isPrinted, { true: "esa parte de la salida", other: "este valor" }) + ".",
    "trace/there-or-missing": () => "El error puede estar ahí, o puede faltar un paso.",
    "trace/idle-call": (d) => "La llamada a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " terminó en " + d.line + " sin cambiar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.expression, "es", (" 60").trim()) + ". ¿Debería cambiarlo?",
    "trace/unchanged": (d) => "Ninguna línea posterior cambió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " antes de que se usara.",
    "trace/skipped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " tiene las palabras esperadas, pero nunca se ejecutó.",
    "noun/lines-of-cell": (d) => "las líneas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "es", (" y").trim()) + " de la celda " + d.cell,
    "noun/line-range": (d) => d.first + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.last, "es", (" a el=al").trim()),
    "trace/other-numbers": (d) => "El resultado también depende del código de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la línea", other: "las líneas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "es", (" y").trim()) + ".",
    "trace/other-lines": (d) => "El resultado también depende de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "es", (" y").trim()) + ".",
    "trace/any-or-missing": () => "El error puede estar en cualquiera de estas líneas, o puede faltar un paso.",
    "bad-value/replaced": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " era " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { "function": "una función", other: d.kind }) + " hasta que " + d.line + " le dio otro valor a ese nombre. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.user, "es") + " todavía lo usa como antes.",
    "bad-value/key-lost": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " tenía la columna o clave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "es") + " hasta que se ejecutó " + d.line + " y " + d.user + " la pide después.",
    "bad-value/misread": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " leyó esta tabla y llamó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "es") + " a su primera columna. Mira el inicio del archivo: ¿qué signo separa los valores y qué línea tiene los nombres?",
    "bad-value/emptied": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " no seleccionó nada, así que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " no tiene elementos. Compara lo que busca con los valores que hay.",
    "bad-value/path": (d) => "Esa ruta viene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + " y " + d.user + " solo la usa.",
    "bad-value/never-set": (d) => "Ninguna rama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + " le dio un valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " con esta entrada, y " + d.user + " lo necesita.",
    "trace/wording": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { words: "Las palabras " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + " no son las del texto esperado", digits: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " muestra el número correcto, pero con más o menos cifras de las esperadas", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " tiene las palabras y los números correctos, pero sus espacios, su puntuación o sus mayúsculas no son los del texto esperado" }) + ".",
    "trace/unprintable": (d) => "Ninguna línea de tu código puede imprimir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.word, "es") + ".",
    "trace/printed-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " imprimió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "es", (" 60").trim()) + " con esta entrada.",
    "trace/output-ends": (d) => "La salida termina con lo que imprimió " + d.line + ".",
    "trace/missing-before": (d) => "Falta " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isEmpty, { true: "una línea vacía", other: "una línea" }) + " antes de lo que imprimió " + d.line + ".",
    "trace/empty-line": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " imprimió una línea vacía donde no se espera ninguna.",
    "trace/led-there": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " inicia las condiciones que llevaron hasta ahí.",
    "trace/similar-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " tiene el texto más parecido.",
    "trace/needs-branch": () => "¿Necesita esta entrada una rama propia?",
    "trace/surplus-output": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " imprimió algo que no se pide. Sin eso, la salida sería correcta. ¿Debe ejecutarse esa línea aquí?",
    "trace/other-name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " usa el nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "es") + ", pero la comprobación busca " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "trace/set-elsewhere": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " asigna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", pero eso no está en el valor que mira la comprobación. ¿Es esa la variable correcta? ¿Se reemplaza después?",
    "trace/never-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " produjo este valor, que no tiene la columna o clave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". El error puede estar ahí o antes, o puede faltar un paso.",
    "trace/wrong-element": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " fue la última en escribir el elemento incorrecto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "trace/surplus-columns": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isAdded, { true: "agregó la columna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "es") + ", que", other: "construyó la tabla, y su columna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "es") }) + " no se pide.",
    "edit/none-stored": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " modifica su objeto y da `None`, y esta línea usa ese `None`.",
    "edit/result-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " da un resultado, pero esta línea no hace nada con él.",
    "edit/print-for-return": () => "`print` solo muestra un valor; `return` se lo entrega a quien hizo la llamada.",
    "edit/missing-self": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " es ahí una variable local, así que el objeto no conserva su valor.",
    "edit/shared-value": (d) => "Python crea ahí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " una sola vez, así que todos los usos comparten ese valor, con todo lo que se le haya agregado.",
    "edit/return-value": () => "¿Qué debe retornar la función en este caso?",
    "edit/missing-return": () => "¿Qué debe retornar la función cuando pasa de esta línea?",
    "edit/missing-call": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " no es una llamada: una llamada necesita paréntesis.",
    "edit/mask-not-applied": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " solo da `True` o `False` para cada elemento. Nada usa eso para seleccionar los elementos.",
    "edit/item-for-list": (d) => "En " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ", revisa qué valor es un solo elemento y cuál es una lista.",
    "edit/overwritten": (d) => "Esa línea sobrescribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ", y la siguiente todavía necesita el valor anterior.",
    "edit/copy": (d) => "Esta línea usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " directamente, y no una copia, así que al cambiar uno cambia el otro.",
    "edit/comparison": (d) => "El cambio está en la comparación " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/empty-test": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " no reconoce todos los valores vacíos, como el de este caso.",
    "edit/dedent": () => "El cambio está en la indentación de esa línea. ¿Debe ir dentro del bloque en el que está?",
    "edit/indent": () => "El cambio está en la indentación de esa línea. ¿Debe ir dentro del bloque de arriba?",
    "edit/missing-else": () => "Esa línea se ejecuta tanto si el `if` de arriba es verdadero como si es falso. ¿Debe ser así?",
    "edit/move-before-loop": () => "Esa línea se vuelve a ejecutar en cada vuelta de su bucle. ¿Cuántas veces debe ejecutarse?",
    "edit/move-into-loop": () => "Esa línea se ejecuta una sola vez, antes del bucle de abajo. ¿Cuántas veces debe ejecutarse?",
    "edit/exception-class": (d) => "Esa línea solo captura " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ". ¿Qué otra excepción se puede lanzar ahí?",
    "edit/argument": (d) => "El cambio está en las opciones de la llamada: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/print-space": () => "`print` pone un espacio entre los valores separados por una coma.",
    "edit/function": (d) => "¿Hace " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " lo que necesitas aquí?",
    "edit/brackets": (d) => "El cambio está en el orden en que Python calcula " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/off-by-one": (d) => "¿Le sobra o le falta uno a algún número de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + "?",
    "edit/old-value-lost": () => "Esa línea reemplaza el valor anterior. ¿Todavía se necesita ese valor?",
    "edit/operator": (d) => "El cambio está en un operador de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/logic": (d) => "El cambio está en la lógica de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ". ¿Cuándo debe cumplirse?",
    "edit/variable": (d) => "¿Es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " el valor que quieres usar aquí?",
    "edit/constant": (d) => "El cambio está en el valor fijo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/keyword": (d) => "¿Hace " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " lo que necesitas aquí?",
    "edit/conversion": (d) => "¿Hay que convertir o preparar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " antes de usar su valor aquí?",
    "edit/operand-order": (d) => "El cambio está en el orden de los valores en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + ".",
    "edit/statement-order": () => "El cambio está en el orden de esta sentencia y la siguiente.",
    "edit/surplus-part": (d) => "¿Hacen falta todas las partes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + "?",
    "edit/missing-update": () => "Dentro de este bucle, ¿qué debería acercar su condición a ser falsa?",
    "edit/missing-break": () => "El bucle continúa después de esta línea. ¿Debe ser así?",
    "edit/surplus-statement": () => "¿Hace falta esta sentencia?",
    "edit/empty-case": (d) => "¿Qué debe pasar cuando " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es") + " no tiene elementos o es cero, como aquí?",
    "noun/quoted-line": (d) => "la línea " + d.line + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.source, "es", (" 60").trim()) + ")",
    "noun/line-numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la línea", other: "las líneas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "es", (" y").trim()),
    "noun/kind-of-operand": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { list: "una lista", tuple: "una tupla", dict: "un diccionario", set: "un conjunto", str: "texto", ndarray: "un arreglo", Series: "una Series", DataFrame: "un DataFrame", range: "un rango", other: "de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "es") }),
    "noun/some-number": () => "un número",
    "noun/this-number": (d) => "el número " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es"),
    "advice/set-on-line": (d) => "Recibe su valor en " + d.line + ".",
    "attribute/use-len": () => "Para contar sus elementos, usa `len(...)`.",
    "attribute/use-append": () => "Para agregar un elemento a una lista, usa `.append(...)`.",
    "attribute/use-add": () => "Para agregar un elemento a un conjunto, usa `.add(...)`.",
    "attribute/use-function": () => "Eso es una función: la lista va entre sus paréntesis.",
    "attribute/use-array": () => "Los arreglos de NumPy sí lo tienen, y `np.array(...)` convierte una lista en un arreglo.",
    "attribute/misspelt-init": () => "El método que inicializa un objeto debe escribirse `__init__`, con dos guiones bajos a cada lado.",
    "attribute/no-method": (d) => "Define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " con `def`, indentado dentro de la clase.",
    "attribute/not-set": (d) => "Un atributo solo existe después de que se ejecuta una línea como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ". Si lo asigna un método, primero hay que llamar a ese método.",
    "attribute/parent-not-initialised": (d) => "Este atributo se asigna en el `__init__` de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.base, "es") + ", y el `__init__` de la subclase reemplaza a ese. Llama al de la clase base desde el de la subclase, con `super().__init__(...)`.",
    "attribute/private-elsewhere": (d) => "Solo se puede acceder " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.short, "es", (" a el=al").trim()) + " dentro de la clase " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.home, "es") + ". Fuera de ella, usa una propiedad o un método de esa clase.",
    "attribute/private": (d) => "La clase " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.home, "es") + " guarda este valor como " + d.short + ", con dos guiones bajos.",
    "advice/did-you-mean": (d) => "¿Quisiste decir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "es") + "?",
    "attribute/assigned-backwards": (d) => "`=` guarda de derecha a izquierda, así que escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "attribute/unchangeable": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", que no se puede modificar, así que no tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ". Una lista sí se puede modificar: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + " crea una con los mismos elementos.",
    "attribute/other-type": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", que no tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "call/column-is-method": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "es") + " es un método de todo DataFrame. Para tu columna, escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "call/assigned-without-call": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " es una función, porque " + d.line + " no la llama.",
    "call/add-brackets": (d) => "Para obtener su resultado, escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "call/def-does-not-fit": () => "Los parámetros de tu línea `def` no encajan con esta llamada. Compara su cantidad, su orden y sus nombres con el enunciado.",
    "call/removed-keyword": (d) => "La opción " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.keyword, "es") + " se eliminó de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", aunque todavía aparece en tutoriales antiguos. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "Quítala.", other: "En su lugar, usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.replacements, "es", (" o").trim()) + "." }),
    "call/unknown-keyword": (d) => "La función a la que llama esta línea no tiene la opción " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.keyword, "es") + " en la versión instalada aquí. Consulta sus opciones con `help` o en su documentación.",
    "call/library-does-not-fit": (d) => "Esta llamada no encaja con la función de la biblioteca. Consulta sus parámetros con `help` o en su documentación." + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTooMany, { true: " Algunas opciones deben darse por su nombre, como en `name=value`.", other: "" }),
    "call/arguments-do-not-fit": () => "Esta llamada no encaja con los parámetros de la función. Compara su cantidad, su orden y sus nombres con la línea `def`.",
    "call/square-brackets": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es una función, y se llama con paréntesis: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ". Los corchetes eligen un elemento.",
    "call/not-called": () => "Aquí se usa una función o un método sin hacer la llamada. Si quieres su resultado, pon paréntesis después de su nombre, como en `values.mean()`. Si quieres una variable, dale primero un nombre propio y un valor.",
    "call/round-brackets": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", y los paréntesis llaman a una función. Para elegir un elemento, usa corchetes: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "call/number": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", y los paréntesis que le siguen intentan hacer una llamada. Para multiplicar, escribe `*`. Si querías usar una función con ese nombre, cambia el nombre de la variable.",
    "call/general": () => "Los paréntesis llaman a una función, y el valor que está antes de ellos no lo es. Un atributo como `.shape` no lleva paréntesis, un elemento lleva corchetes, y un producto lleva `*`.",
    "call/endless-recursion": () => "La función se llama a sí misma sin parar. Necesita un caso que retorne sin otra llamada, y cada llamada debe acercarse a ese caso.",
    "class/no-operator": (d) => "Para esto, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " necesita un método " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "es") + ". Si lo escribiste, revisa que tenga dos guiones bajos a cada lado y que esté indentado dentro de la clase.",
    "class/no-self": (d) => "Python le pasa a un método su objeto como primer argumento. Agrega `self` como primer parámetro: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "class/self-passed-to-super": () => "`super()` ya pasa `self` por su cuenta. Quítalo de la llamada.",
    "class/super-not-called": () => "`super` necesita sus propios paréntesis: `super().__init__(...)`.",
    "class/no-init": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " no tiene un método `__init__` que reciba los argumentos. Revisa que esté bien escrito, con dos guiones bajos a cada lado, y que esté indentado dentro de la clase.",
    "class/no-object": () => "El método se llamó sobre la clase misma. Primero crea un objeto, con paréntesis después del nombre de la clase.",
    "class/str-not-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + " debe retornar texto con `return`, y no imprimirlo.",
    "class/no-setter": (d) => "Si esta propiedad es tuya, necesita un método debajo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ", que también debe llamarse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "class/property-calls-itself": () => "Una propiedad que usa su propio nombre se llama a sí misma sin fin. Guarda el valor con otro nombre, como `self._value`.",
    "empty/other-type": (d) => "La línea " + d.line + " compara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.tested, "es") + " con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.against, "es") + ", pero " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + " no es igual a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.against, "es") + ". " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + " se cumple en ambos casos.",
    "empty/in-recursion": () => "La función se llamó a sí misma con ese valor, así que revisa el caso en el que deja de llamarse.",
    "empty/handle-before-line": () => "Averigua por qué no tiene elementos. Si eso es válido, trata ese caso antes de que esta línea use el valor.",
    "advice/takes-items-out": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " le quita elementos.",
    "empty/check-loop": (d) => "Revisa cuántas vueltas da el bucle de la línea " + d.loopLine + ".",
    "list/item-for-list": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operator, "es") + " une " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { tuple: "una tupla solo con otra tupla", other: "una lista solo con otra lista" }) + ", y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.item, "es") + " es " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { undefined: "un solo valor", other: d.kind }) + ".",
    "list/write-tuple": (d) => "Una tupla de un solo elemento necesita una coma: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "list/write-append": (d) => "Para agregar un elemento, escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "list/write-list": (d) => "Para crear una lista de un solo elemento, escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "unpack/dictionary": (d) => "Un bucle sobre un diccionario solo da sus claves. Para tener claves y valores, recorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "list/number-for-list": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", y la línea " + d.line + " usa ese valor como si tuviera elementos, igual que una lista.",
    "empty/no-extreme": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " no tiene elementos, así que no tiene " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { max: "máximo", other: "mínimo" }) + ".",
    "empty/no-extreme-here": (d) => "Lo que recibe aquí " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { max: "`max()` está vacío, así que no tiene máximo", other: "`min()` está vacío, así que no tiene mínimo" }) + ". Averigua por qué no tiene elementos, o trata primero ese caso.",
    "empty/pop": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " no tiene elementos, así que no hay nada que sacar.",
    "list/item-not-found": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " busca un elemento por su valor, y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + " no está en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + ", que aquí es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + ".",
    "list/item-not-found-here": () => "`remove` e `index` buscan un elemento por su valor, y este no está. Con `in` puedes saber si está.",
    "list/with-tuple": (d) => "No se puede unir una lista con una tupla, y aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ". Usa corchetes en ambas, o paréntesis en ambas.",
    "list/arithmetic": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.list, "es") + " es una lista y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", así que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " no puede combinar esos valores.",
    "list/use-loop-or-array": () => "Para calcular con cada elemento, usa un bucle o un arreglo de NumPy. Para obtener un solo número, toma un elemento o usa una función como `sum`.",
    "list/extend-with-item": () => "`extend` y `list()` necesitan varios elementos. Para agregar uno solo a una lista, usa `append`.",
    "loop/over-number": (d) => "Un bucle `for` necesita elementos que recorrer, y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ". Para contar hasta ese valor, recorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "loop/range-of-list": (d) => "`range` necesita un número, y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ". Para obtener sus posiciones, escribe ahí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "loop/over-type": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "es") + " es el nombre de un tipo, y no una de tus variables.",
    "loop/name-of-parameter": (d) => "Tu parámetro se llama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "loop/changes-its-items": () => "El bucle modifica lo que está recorriendo. Recorre una copia, como `list(items)`.",
    "unpack/general": () => "La cantidad de nombres a la izquierda de `=`, o después de `for`, debe ser igual a la cantidad de valores.",
    "list/general": () => "Esta línea necesita varios elementos, como una lista, y recibe un solo número.",
    "file/chdir": () => "Esa carpeta no existe aquí. Quita esta línea y usa rutas dentro del ejercicio.",
    "file/no-folder": () => "La carpeta donde se quiere escribir no existe; git no guarda carpetas vacías. Créala en tu código, con `os.makedirs(folder, exist_ok=True)`.",
    "file/absolute-path": (d) => "Esa ruta solo existe " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isColab, { true: "en Colab", other: "en tu computadora" }) + ". Usa una ruta dentro del ejercicio" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.meant, { undefined: ", y entrega el archivo con tu código", other: ": " + d.meant }) + ".",
    "file/backslash": (d) => "La barra invertida solo separa carpetas en Windows; la barra normal funciona en todas partes. Escribe " + d.path + ".",
    "file/other-case": (d) => "El archivo se llama " + d.meant + ". Aquí importan las mayúsculas y las minúsculas, aunque quizá en tu computadora no.",
    "file/similar-name": (d) => "¿Quisiste decir " + d.meant + "?",
    "file/closed": () => "Aquí el archivo ya está cerrado. Un bloque `with` lo cierra al terminar, así que indenta esta línea para que quede dentro del bloque.",
    "file/other-mode": () => "El archivo se abrió en otro modo: `\"r\"` lee, `\"w\"` sobrescribe y `\"a\"` agrega al final.",
    "file/workbook-as-text": () => "Un libro de Excel no es un archivo de texto. Léelo con `pd.read_excel`.",
    "file/other-encoding": () => "El archivo está guardado con otra codificación. Indícala al abrirlo, por ejemplo con `encoding=\"cp1252\"`.",
    "file/no-sheet": () => "No se escribió ninguna hoja en este bloque `with`, seguramente porque antes falló una de sus líneas. Corrige los otros errores, y luego ejecuta las líneas del bloque de una en una.",
    "import/misspelt-folder": (d) => "Existe la carpeta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "es") + ". Su nombre debe coincidir exactamente con el `import`, también en mayúsculas y minúsculas.",
    "import/folder-elsewhere": (d) => "Existe la carpeta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "es") + ", pero Python no busca ahí. Muévela " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTest, { true: "al nivel superior de la carpeta del ejercicio", other: "a la misma carpeta que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.importer, "es") }) + ".",
    "import/from-inside-folder": (d) => "Existe la carpeta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "es") + ", pero " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.importer, "es") + " se ejecuta desde dentro de ella, y desde ahí Python no ve la carpeta misma.",
    "import/leave-out-folder": (d) => "Para importar un archivo de la misma carpeta, quita " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.prefix, "es") + ".",
    "import/hidden-by-file": (d) => "Tu archivo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + " oculta el módulo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " de Python. Ponle otro nombre a tu archivo.",
    "import/colab": () => "`google.colab` solo existe en Colab. Quita estas líneas, y lee los archivos desde la carpeta del ejercicio.",
    "import/with-ending": (d) => "Un `import` no lleva el `.py`: escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.module, "es") + ".",
    "import/file-elsewhere": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSameName, { true: ", pero Python no busca en esa carpeta para este `import`.", other: ". Si te refieres a ese archivo, su nombre y el del `import` deben coincidir exactamente." }),
    "import/not-installed": (d) => "El paquete " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRequirements, { true: "no está entre los requisitos de este ejercicio, así que no está instalado aquí", other: "no está instalado en el Python que ejecutó esta comprobación" }) + ". Resuelve la tarea sin él, o pide a tu docente que lo agregue. Si es un archivo tuyo, entrégalo también.",
    "index/item-as-position": (d) => "El bucle le da a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "es") + " cada elemento de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + ", y no su posición. Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "es") + " es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + ", así que úsalo tal cual. Para obtener las posiciones, recorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "noun/number-of-items": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.length, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { row: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "fila", other: "filas" }), str: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "carácter", other: "caracteres" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }) }),
    "index/list-shrank": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " acorta la lista mientras el bucle de la línea " + d.loopLine + " sigue contando. Ahora " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " tiene " + d.size + ", y la posición " + d.position + " no existe. Junta en una lista nueva los elementos que quieres conservar.",
    "index/past-the-end": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " tiene " + d.size + ", así que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isFromEnd, { true: "contando desde el final se llega hasta " + d.last, other: "su última posición es " + d.last }) + ", pero " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.index, { undefined: "esta línea pide la posición " + d.position, other: "aquí " + d.index + " es " + d.position }) + ".",
    "index/starts-at-zero": () => "Las posiciones empiezan en 0.",
    "index/check-loop-end": (d) => "Revisa dónde termina el bucle de la línea " + d.loopLine + ".",
    "index/pop-takes-position": (d) => "`pop` recibe una posición, y no un elemento: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " tiene " + d.size + ", y aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "es") + " es " + d.position + ". Para sacar un elemento por su valor, usa `remove`.",
    "key/misspelt": (d) => "Aquí no existe esa clave o columna. ¿Quisiste decir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "es") + "? Si está bien escrita, una línea anterior la quitó o nunca la asignó.",
    "index/empty": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " no tiene elementos, así que no hay nada en ninguna posición.",
    "index/general": () => "Esta línea pide una posición que no existe. La última posición es la longitud menos 1, así que imprime la posición y la longitud.",
    "index/not-a-position": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es " + d.kind + ", así que sus elementos se eligen con un número entero, pero " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "es") + " es " + d.otherKind + ".",
    "key/first-use": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " todavía no tiene una entrada para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + ", y esta línea lee el valor anterior antes de cambiarlo. Dale un primer valor a cada clave nueva.",
    "key/position-for-label": (d) => "Los corchetes de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { Series: "una Series buscan una etiqueta, y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " no tiene la etiqueta", other: "un DataFrame buscan una etiqueta, y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " no tiene la columna" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "es") + ". Para elegir por posición, usa `.iloc[...]`.",
    "key/absent": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + ", que no tiene la clave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "es") + ". Revisa las líneas que guardan y quitan sus claves, y qué clave se pide.",
    "key/general": () => "No existe esa clave o columna. Imprime las que existen, y compara cómo se escriben, incluidas las mayúsculas.",
    "unbound/read-too-early": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " se lee antes de tener un valor.",
    "unbound/empty-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " solo recibe su valor en el bucle de la línea " + d.loopLine + ", y ese bucle no se ejecutó: aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "es") + " no tiene elementos.",
    "unbound/handle-empty": () => "Ocúpate del caso vacío antes del bucle.",
    "unbound/hides-function": (d) => "Esta función tiene una variable " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", que oculta la función del mismo nombre. Ponle otro nombre a la variable.",
    "unbound/compared": (d) => "`==` solo compara. Para darle un valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", escribe un solo `=`.",
    "unbound/own-loop-variable": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " es la variable de este mismo bucle, así que todavía no tiene valor en la parte que sigue a `in`.",
    "unbound/global": (d) => "La función le asigna un valor en " + d.lines + ", así que es una variable nueva, y no la variable " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " de afuera. Dale un primer valor dentro de la función, o pásala como argumento.",
    "unbound/not-reached": (d) => "Recibe su valor en " + d.lines + ", pero esta llamada no pasó por ahí. Necesita un valor en cada camino dentro de la función.",
    "unbound/no-first-value": (d) => "Dale un primer valor " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.loopLine, { undefined: "antes de esta línea", other: "antes del bucle de la línea " + d.loopLine }) + ".",
    "check-name/not-visible": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " es una variable de la comprobación, y tu código no puede verla.",
    "check-name/for-self": (d) => "Dentro de un método, el objeto se llama `self`: escribe `self` en lugar de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "check-name/for-parameter": (d) => "Tu función recibe ese valor en su parámetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parameters, "es", (" o").trim()) + ", así que escribe aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parameters, "es", (" o").trim()) + ".",
    "check-name/not-imported": (d) => "La comprobación importa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " para sí misma, pero tu archivo necesita su propia importación. Agrega " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.importLine, "es") + " al principio de tu código.",
    "name/unused-parameter": (d) => "Aquí nada se llama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", y " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "el parámetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" y").trim()) + " nunca se usa", other: "los parámetros " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" y").trim()) + " nunca se usan" }) + ". ¿Quisiste decir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" o").trim()) + "?",
    "name/unused-loop-variable": (d) => "Aquí nada se llama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", y " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la variable del bucle " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" y").trim()) + " nunca se usa", other: "las variables del bucle " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" y").trim()) + " nunca se usan" }) + ". ¿Quisiste decir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "es", (" o").trim()) + "?",
    "name/get-ipython": () => "Esta línea quedó de un notebook, y solo funciona ahí. Quítala de tu script.",
    "name/no-self": () => "`self` solo existe dentro de un método, y debe ser su primer parámetro: `def name(self, ...)`.",
    "name/constant": (d) => "En Python se escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.constant, "es") + ".",
    "name/on-self": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " pertenece al objeto, así que escribe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "name/not-imported": (d) => "Agrega " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.statement, "es") + " al principio de tu código.",
    "name/method-as-function": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " es un método. Escribe primero el valor y luego un punto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "name/no-such-function": (d) => "No existe ninguna función " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " cuando se ejecuta esta línea. Defínela en tu archivo, o impórtala. Una función que escribiste en otro lugar no está disponible aquí.",
    "name/unquoted-text": (d) => "Si quieres decir el texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ", ponlo entre comillas. Sin ellas, es el nombre de una variable.",
    "check-name/other": () => "Una función recibe sus valores por medio de sus parámetros.",
    "name/local-elsewhere": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " es una variable de la función " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.localOf, "es") + ", y solo existe dentro de ella. Los valores entran a una función como argumentos, y salen con `return`.",
    "name/set-later": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " recibe su valor en la línea " + d.line + ", que en este momento no se ha ejecutado.",
    "name/undefined": (d) => "Cuando se ejecuta esta línea, nada le ha dado un valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ".",
    "name/hides-builtin": (d) => "Le pusiste el nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " a un valor tuyo, y eso oculta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + " de Python. Ponle otro nombre a tu variable.",
    "none/from-get": () => "`.get()` da `None` cuando la clave no está.",
    "none/from-search": () => "Un patrón que no coincide da `None`.",
    "none/from-function": () => "Una función da `None` cuando termina sin un `return` que tenga un valor.",
    "none/assigned-in-place-call": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " es `None` a causa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "es", (" de el=del").trim()) + ".",
    "none/assigned-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " es `None`, que es lo que retornó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + " en la línea " + d.line + ".",
    "none/passed-in": () => "Aquí un valor es `None`, y es esta comprobación la que lo pasa. Mira qué dice el enunciado sobre ese caso.",
    "none/variable": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es `None`.",
    "none/parameter": () => "La función fue llamada así. Mira qué dice el enunciado sobre ese caso.",
    "none/part": () => "Averigua por qué. Si puede ser `None`, trata ese caso antes de esta línea.",
    "none/find-source": () => "Averigua dónde recibe ese valor.",
    "none/call-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.call, "es") + " retornó `None`.",
    "none/general": () => "Aquí un valor es `None`. Eso es lo que da una función sin `return`, y también métodos como `.sort()` y `.append()`.",
    "program/runs-at-import": () => "Tu archivo se importa, y eso ejecuta todas las líneas que están fuera de una función. Pon esas líneas, con indentación, debajo de `if __name__ == \"__main__\":`.",
    "placeholder/top-level": () => "Esta línea es el código provisional de la plantilla. Reemplázala por tu solución.",
    "class/calls-abstract": (d) => "El método " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " de la clase base solo lanza este error. Calcula el resultado en tu propio " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", sin llamar al otro.",
    "class/not-overridden": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "es") + " no sobrescribe " + d.name + ", así que se ejecutó el método de la clase base. No cambies ese; define " + d.name + " en la subclase, exactamente con este nombre.",
    "placeholder/comparison": () => "Si esta línea es código provisional, reemplázala por tu solución. Para rechazar una comparación, escribe `return NotImplemented`, sin `raise` ni `Error`.",
    "placeholder/raises": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " todavía no tiene código tuyo, o ninguno que retorne antes de este código provisional. Reemplaza esta línea por tu solución, y luego guarda y entrega el archivo.",
    "raise/not-implemented": () => "`NotImplemented` es un valor, y no una excepción. Escribe `return NotImplemented`.",
    "raise/not-a-class": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " no es una excepción. Defínela como una clase que herede de una, como en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "es") + ".",
    "raise/bare-text": () => "`raise` necesita una excepción, con el texto dentro: `raise ValueError(\"text\")`.",
    "input/too-often-at-import": () => "Tu archivo llama a `input()` más veces que respuestas tiene la comprobación. Pide solo lo que dice el enunciado. Las líneas que solo prueban tus funciones van debajo de `if __name__ == \"__main__\":`.",
    "input/at-import": () => "`input()` se ejecuta antes de cualquier comprobación, cuando nadie puede responder.",
    "input/loop-goes-on": (d) => "Tu código llama a `input()` más veces que respuestas tiene la comprobación. ¿Debería haber terminado ya el bucle de la línea " + d.line + ", o tu código pide algo que el enunciado no dice?",
    "input/too-often": () => "Tu código llama a `input()` más veces que respuestas tiene la comprobación. Pide solo lo que dice el enunciado; una función recibe sus valores por medio de sus parámetros.",
    "program/exit": () => "`exit()` termina todo el programa. Para salir de una función, usa `return`.",
    "program/missing-argument": () => "El programa se inició con menos argumentos de los que lee esta línea. `sys.argv[1]` es el primero.",
    "program/name-as-argument": () => "`sys.argv[0]` es el nombre del script. El primer argumento es `sys.argv[1]`.",
    "program/late-magic": () => "Un comando mágico con `%%` debe ser la primera línea de su celda, incluso antes de cualquier comentario.",
    "machine/no-network": () => "Las comprobaciones se ejecutan sin red, así que aquí no se puede descargar nada. Lee los datos de un archivo de la carpeta del ejercicio. Si la tarea pide una descarga, avisa a tu docente.",
    "machine/no-screen": () => "El corrector no tiene pantalla para una ventana. Ábrela solo debajo de `if __name__ == \"__main__\":`, y deja tus cálculos en funciones que no la necesiten.",
    "machine/no-locale": () => "La computadora que comprueba tu trabajo no tiene esta configuración regional. Quita la llamada, y escribe por tu cuenta el formato de los números y las fechas.",
    "advice/removed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.old, "es") + " se eliminó, aunque todavía aparece en tutoriales antiguos. En su lugar, usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.replacements, "es", (" o").trim()) + ".",
    "syntax/merge-conflict": () => "Esta línea quedó de un conflicto de fusión (merge) de git. Conserva la versión que quieras, y borra las líneas con `<<<<<<<`, `=======` y `>>>>>>>`.",
    "syntax/console-prompt": () => "`>>>` es el indicador de la consola de Python. No lo pongas en tu archivo.",
    "syntax/magic": () => "Las líneas que empiezan con `!` o `%` solo funcionan en un notebook. Quita esta de tu script.",
    "syntax/pip-command": () => "Esto es un comando para la terminal, y no Python. Quítalo; el ejercicio instala sus paquetes por su cuenta.",
    "syntax/backslash": () => "Dentro de un texto, la barra invertida inicia un carácter especial. Escribe las rutas con barras normales, como en `data/flow.csv`.",
    "syntax/encoding": () => "Guarda el archivo con la codificación UTF-8; tu editor la ofrece en Guardar como o en su barra de estado.",
    "syntax/curly-quotes": () => "Estas comillas curvas vienen de un procesador de textos. Escribe comillas rectas: `\"` o `'`.",
    "syntax/strange-character": () => "Este carácter no es parte de Python, y probablemente llegó al copiar y pegar. Vuelve a escribir la línea a mano.",
    "syntax/tabs": () => "Algunas líneas están indentadas con tabulaciones y otras con espacios. Usa cuatro espacios para cada nivel.",
    "syntax/no-block": () => "Después de una línea que termina en `:`, al menos una línea debe tener más indentación. Escribe ahí `pass` si todavía no debe pasar nada.",
    "syntax/extra-indent": () => "Esta línea empieza más a la derecha que la anterior. Empiézala en el mismo lugar que las líneas que la rodean.",
    "syntax/uneven-indent": () => "Esta línea debe empezar justo debajo del comienzo de una línea anterior de su bloque.",
    "syntax/open-quote": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTriple, { true: "Estas comillas triples no tienen pareja. Las que faltan o sobran pueden estar más arriba.", other: "Aquí se abre una comilla que nunca se cierra. Un texto debe terminar con la misma comilla con la que empieza." }),
    "syntax/open-bracket": () => "Aquí se abre un paréntesis, un corchete o una llave que nunca se cierra. Cuenta los que se abren y los que se cierran a partir de esta línea.",
    "syntax/extra-bracket": () => "Aquí se cierra un paréntesis, un corchete o una llave que no se abrió. Cuenta los que hay hasta aquí.",
    "syntax/print-statement": () => "`print` necesita paréntesis: `print(\"text\")`.",
    "syntax/else-if": () => "En Python se escribe `elif`.",
    "syntax/else-condition": () => "`else` no lleva condición. Para otra condición, escribe `elif`.",
    "syntax/assignment-in-condition": () => "`=` asigna un valor. Para comparar, escribe `==`.",
    "syntax/no-colon": () => "Una línea que inicia un bloque, como `def`, `if` o `for`, debe terminar con dos puntos.",
    "syntax/c-operators": () => "En Python se escribe `and` y `or`, en lugar de `&&` y `||`.",
    "syntax/no-value": () => "Todavía no hay nada después del `=`. Escribe ahí el valor.",
    "syntax/note": () => "Si esta línea es una nota y no código, ponle `#` delante.",
    "syntax/number-touches-name": () => "Aquí hay un número pegado a un nombre. Multiplica con `*`, como en `2 * x`; un nombre no puede empezar con un dígito.",
    "syntax/no-comma": () => "Hay dos valores seguidos, sin nada entre ellos. Falta una coma o un operador.",
    "syntax/outside-function": () => "Esta línea debe estar dentro de una función. Indéntala debajo de su `def`.",
    "syntax/default-first": () => "Pon los parámetros con valor por defecto después de los que no lo tienen.",
    "syntax/keyword-first": () => "En una llamada, pon al final los argumentos escritos como `name=value`.",
    "syntax/bad-target": () => "El nombre va a la izquierda de `=` y el cálculo a la derecha. Un nombre no puede tener espacios ni `-`.",
    "type/is-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es el texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + ".",
    "type/typed-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " es el texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + ", porque " + d.line + " da texto aunque se escriba un número. Para calcular con él, conviértelo con `int()` o `float()`.",
    "type/caret-for-power": () => "En Python, una potencia se escribe con `**`, y no con `^`.",
    "type/text-and-number": () => "Aquí se mezclan un texto y un número.",
    "type/convert-or-format": () => "Para calcular con un texto, conviértelo con `float()` o `int()`. Para poner un número dentro de un texto, usa una f-string.",
    "type/both-text": () => "Los dos valores todavía son texto. Conviértelos en números o fechas antes de calcular con ellos.",
    "type/text-multiplied": () => "Los textos y las listas solo se pueden multiplicar por un número entero, que los repite.",
    "type/convert-first": () => "Para calcular, convierte un texto con `float()`, y una lista con `np.array()`.",
    "type/number-for-text": () => "`join` y `write` solo aceptan texto. Convierte primero cada número en texto, con `str()` o una f-string.",
    "type/write-like-print": () => "A diferencia de `print`, `write` recibe un solo texto. Une las partes con `+` o con una f-string.",
    "type/append-several": () => "`append` agrega un solo elemento. Para agregar un par como un elemento, ponle sus propios paréntesis: `append((a, b))`.",
    "type/math-on-array": () => "Las funciones de `math` reciben un solo número. Para un arreglo o una columna entera, usa las de NumPy, como `np.sqrt`.",
    "type/float-for-int": () => "Aquí se necesita un número entero. `/` siempre da un float; `//` o `int()` da un número entero.",
    "type/unchangeable": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { str: "Un texto no se puede modificar. Construye uno nuevo.", other: "Una tupla no se puede modificar. Construye una nueva." }),
    "type/list-as-key": () => "Una lista no puede ser clave de un diccionario ni elemento de un conjunto. Una tupla sí.",
    "type/not-json": () => "JSON solo acepta valores simples de Python. Conviértelos primero con `float()`, `int()`, `str()` o `.tolist()`.",
    "array/known-shapes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "es") + " tiene la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "es") + ", y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "es") + " tiene la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.otherShape, "es") + ".",
    "array/print-shapes": () => "Imprime el `.shape` de cada uno, y revisa el eje.",
    "convert/decimal-comma": () => "Este número tiene coma decimal. Cámbiala primero por un punto, o pásale a pandas `decimal=\",\"`.",
    "convert/decimal-to-int": () => "Este texto contiene un número decimal. Conviértelo con `float()`.",
    "convert/not-a-number": (d) => "Este texto no es un número. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.source, { typed: "Es lo que se escribió en `input()`; mira qué dice el enunciado sobre una respuesta así.", file: "Si viene de un archivo, busca una línea de encabezado, un campo vacío o un separador equivocado.", other: "Averigua cómo llegó aquí este texto. Luego quita lo que no sea parte del número, o trata aparte un texto así." }),
    "array/truth-value": () => "`if`, `and` y `or` necesitan un solo valor de verdad, y aquí hay muchos. Combina las condiciones como en `(a > 0) & (b > 0)`, o usa `.any()` o `.all()`.",
    "array/shapes": () => "Las formas de los arreglos no son compatibles.",
    "math/domain": () => "Una función recibió un número para el que no está definida, como uno negativo en una raíz o un logaritmo, o uno mayor que 1 en `acos`.",
    "zero/empty-length": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " no tiene elementos, así que esta línea divide por 0.",
    "zero/divisor": (d) => "Aquí " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + " es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shown, "es") + ". Averigua de dónde viene ese valor, u ocúpate de ese caso antes de dividir.",
    "zero/general": () => "Aquí el divisor es cero. Averigua de dónde viene ese valor, u ocúpate de ese caso antes de dividir.",
    "failure/not-run": (d) => "No se pudo ejecutar " + d.actor + ".",
    "failure/input": () => "Lo que se escribió con el teclado",
    "symptom/not-run": () => "no se ejecutó",
    "noun/importing": (d) => "la importación de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es"),
    "noun/testing": (d) => "la ejecución de las pruebas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.tests, "es"),
    "noun/loading-tests": (d) => "la carga de las pruebas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.tests, "es"),
    "noun/reading": (d) => "la lectura " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "es", (" de el=del").trim()),
    "noun/cell": (d) => "la celda " + d.cell,
    "noun/setup": (d) => "la preparación " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "es", (" de el=del").trim()),
    "noun/your-code": () => "tu código",
    "exception/raised": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " lanzó " + d.exception + ".",
    "exception/another": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " lanzó " + d.exception + "; se esperaba que lanzara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "es") + ".",
    "exception/by-chance": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " lanzó " + d.exception + ", pero no por el motivo del que trata esta comprobación.",
    "symptom/raised": (d) => "lanzó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "es") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.source, { undefined: "", other: " en " + d.source }),
    "exception/syntax": (d) => "Python no puede leer " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: d.where, other: "la línea " + d.line + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.where, "es", (" de el=del").trim()) }) + ": " + d.exception + ".",
    "exception/syntax-title": () => "Donde Python dejó de leer",
    "exception/no-member": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "", other: "No se pudo ejecutar " + d.actor + ": " }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.owner, "es") + " no tiene el " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { method: "método", other: "atributo" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ".",
    "exception/undefined": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.file, "es"), other: "No se pudo ejecutar " + d.actor + ": " + d.file }) + " no define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ".",
    "symptom/missing": (d) => "falta " + d.name,
    "failed-cell/never-defined": (d) => d.name + " nunca se definió, porque falló la celda " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", lo que a su vez se debe a la celda " + d.root }) + ".",
    "failed-cell/needed": (d) => "La celda " + d.needing + " necesita " + d.name + ", que nunca se definió porque falló la celda " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", lo que a su vez se debe a la celda " + d.root }) + ".",
    "failed-cell/left-none": (d) => "La celda " + d.needing + " usa un valor que todavía es `None`, porque falló la celda " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", lo que a su vez se debe a la celda " + d.root }) + ".",
    "failed-cell/half-done": (d) => "Probablemente es porque falló la celda " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", lo que a su vez se debe a la celda " + d.root }) + ".",
    "obstacle/no-file": (d) => "No existe el archivo " + d.name + ".",
    "obstacle/unusable": (d) => "No se puede usar " + d.name + ": " + d.reason + ".",
    "symptom/cannot-be-used": (d) => "no se puede usar " + d.name,
    "obstacle/no-cell": (d) => d.name + " no tiene ninguna celda con la etiqueta o el id " + d.tag + ", después de la cual esta comprobación mira tu trabajo.",
    "symptom/no-cell": (d) => "falta la celda " + d.tag,
    "stopped/time": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " seguía en marcha después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "es") + ", y se interrumpió.",
    "symptom/time": (d) => "seguía en marcha después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "es") + ", y se interrumpió",
    "stopped/deadline": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " no pudo terminar, porque se agotó el tiempo para todas las comprobaciones juntas (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "es") + ").",
    "symptom/deadline": (d) => "no pudo terminar, porque se agotó el tiempo para todas las comprobaciones juntas (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "es") + ")",
    "stopped/memory": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " necesitó más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + " de memoria, y se interrumpió.",
    "symptom/memory": (d) => "necesitó más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + " de memoria, y se interrumpió",
    "stopped/output": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " imprimió más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + ", y se interrumpió.",
    "symptom/output": (d) => "imprimió más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + ", y se interrumpió",
    "stopped/disk": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " escribió más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + " en archivos, y se interrumpió.",
    "symptom/disk": (d) => "escribió más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "es") + " en archivos, y se interrumpió",
    "stopped/processes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " inició más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "es") + " procesos, y se interrumpió.",
    "symptom/processes": (d) => "inició más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "es") + " procesos, y se interrumpió",
    "stopped/unavailable": (d) => "No se pudo ejecutar " + d.actor + " en esta computadora: " + d.reason + ".",
    "symptom/unavailable": (d) => "no se pudo ejecutar en esta computadora: " + d.reason,
    "stopped/checker": (d) => "No se pudo comprobar " + d.actor + ", porque falló el propio corrector (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.error, "es") + ").",
    "symptom/checker": (d) => "no se pudo comprobar, porque falló el propio corrector (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.error, "es") + ")",
    "stopped/crash": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "es") + " no terminó, porque Python se cerró de golpe" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }) + ".",
    "symptom/crash": (d) => "no terminó, porque Python se cerró de golpe" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }),
    "noun/signal": (d) => "la señal " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.signal, "es"),
    "noun/exit-code": (d) => "el código de salida " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.exit, "es"),
    "skipped/not-reached": () => "Esto se comprueba cuando pasen las comprobaciones anteriores de su tarea.",
    "symptom/not-reached": () => "falló una comprobación anterior",
    "skipped/needs": (d) => "Esto se basa en la tarea " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "es") + ", así que se comprueba cuando esa pase.",
    "symptom/needs": (d) => "necesita " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "es"),
    "follow-through/heading": () => "Puntos por error arrastrado",
    "follow-through/summary": (d) => "El puntaje incluye " + d.points + " por trabajo que solo falla a causa de un error en otra tarea.",
    "follow-through/earned": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Esta comprobación solo falla a causa de un error en otra tarea. Pasa cuando se corrige ese error, así que tu trabajo aquí cuenta.", other: "Estas comprobaciones solo fallan a causa de un error en otra tarea. Pasan cuando se corrige ese error, así que tu trabajo aquí cuenta." }),
    "follow-through/possible": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Esta comprobación todavía puede obtener puntos cuando califique tu docente, si solo falla a causa de un error en otra tarea.", other: "Estas comprobaciones todavía pueden obtener puntos cuando califique tu docente, si solo fallan a causa de un error en otra tarea." }) + " Para asegurarte, corrige primero la tarea anterior.",
    "note/follow-through-deadline": () => "El tiempo se agotó antes de revisar si cada comprobación fallida merece puntos por error arrastrado.",
    "action/in-cell": (d) => "En la celda " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "", other: ", línea " + d.line }) + ":",
    "action/failed": (d) => "Falló: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es"),
    "action/cell-failed": () => "Falló una celda",
    "action/pass-mark": (d) => "El puntaje es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + " (" + d.percent + " %), y se necesita el " + d.passMark + " % para aprobar.",
    "action/trial-merge": (d) => "Lo que se comprobó es este commit fusionado con " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.branch, { undefined: "la rama base", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "es") }) + ", así que también cuentan los cambios más recientes de esa rama.",
    "action/earlier-manifest": () => "Tu docente actualizó este ejercicio, y este commit tiene una versión anterior. Ejecuta `git pull` antes de volver a entregar. Si esta nota sigue apareciendo, avisa a tu docente.",
    "action/not-checked": () => "Sin comprobar",
    "action/set-up-wrongly": () => "El ejercicio o su flujo de trabajo (workflow) no está bien configurado, así que no hay puntaje. No es un error de tus respuestas. Muéstrale este mensaje a tu docente.",
    "action/checker-failed": () => "El corrector no pudo terminar, así que no hay puntaje. No es un error de tus respuestas. Vuelve a ejecutar el job, y avisa a tu docente si sigue fallando.",
    "action/commit": (d) => "Commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.sha, "es"),
    "action/log": () => "Registro",
    "action/comment-at": (d) => "La retroalimentación está en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.url, "es"),
    "action/superseded": () => "Una ejecución más reciente ya comentó en el pull request, así que se conserva su comentario.",
    "pull-request/title": () => "Retroalimentación",
    "pull-request/body": () => "Cada push a este repositorio se comprueba, y la retroalimentación aparece abajo. Deja abierto este pull request, y no lo fusiones (merge).",
    "no-comment/no-pull-request": (d) => "No se escribió el comentario del pull request: no hay ningún pull request abierto " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.branch, { undefined: "en el commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "es"), other: "desde la rama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "es") }) + ". Abre o reabre uno para recibir esta retroalimentación como comentario.",
    "no-comment/rate-limit": () => "No se escribió el comentario del pull request: el token llegó al límite de solicitudes de GitHub. Vuelve a ejecutar el job más tarde.",
    "no-comment/failing": (d) => "No se escribió el comentario del pull request: GitHub falló varias veces (" + d.said + "). Vuelve a ejecutar el job más tarde.",
    "no-comment/locked": () => "No se escribió el comentario del pull request: el pull request está bloqueado. Desbloquea su conversación.",
    "no-comment/bad-token": () => "No se escribió el comentario del pull request: GitHub no aceptó el `token`. Revisa que no haya vencido.",
    "no-comment/empty-token": () => "No se escribió el comentario del pull request: la entrada `token` está vacía. Quítala para usar el token del propio workflow.",
    "no-comment/refused": (d) => "No se escribió el comentario del pull request: GitHub lo rechazó (" + d.said + ").",
    "no-comment/fork": () => "No se escribió el comentario del pull request: el pull request de un fork recibe un token de solo lectura. Para comentar, pasa el `report` a un workflow `workflow_run`.",
    "no-comment/may-not-write": (d) => "No se escribió el comentario del pull request: el token no tiene permiso para escribir en pull requests (" + d.said + "). Agrega `pull-requests: write` bajo `permissions:` en el workflow.",
    "no-comment/may-not-open": (d) => "No se escribió el comentario del pull request: el token no tiene permiso para abrir pull requests (" + d.said + "). Agrega `pull-requests: write` bajo `permissions:` en el workflow.",
    "no-comment/may-not-branch": (d) => "No se escribió el comentario del pull request: el token no tiene permiso para crear la rama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "es") + ". Agrega `contents: write` bajo `permissions:` en el workflow. Si ya está, crea la rama por tu cuenta: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.command, "es") + ".",
    "no-comment/no-work": () => "No se escribió el comentario del pull request: todavía no hay trabajo con el que abrir un pull request. Se abrirá con el próximo push.",
    "no-comment/opening-is-off": () => "No se escribió el comentario del pull request: aquí los workflows no tienen permiso para abrir pull requests. En la configuración de la organización, y luego en la del repositorio, activa Actions → General → \"Allow GitHub Actions to create and approve pull requests\".",
    "no-comment/closed": (d) => "No se escribió el comentario del pull request: el pull request de retroalimentación, el número " + d.number + ", está cerrado. Reábrelo, o abre otro.",
    "noun/wrong-form": (d) => d.thing + " que no tiene la forma requerida",
    "noun/without-rows": (d) => d.thing + " que no tiene filas, ni tiene " + d.columns,
    "symptom/without-rows": (d) => "no tiene filas, ni tiene " + d.columns,
    "schema/count": (d) => "Hay " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " problemas en total.",
    "schema/unwanted-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " tiene la clave " + d.key + ", que no está permitida.",
    "schema/missing-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " no tiene la clave " + d.key + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.near, { undefined: "", other: "; en su lugar tiene " + d.near }) + ".",
    "schema/repeated": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " contiene " + d.value + " dos veces, en la " + d.first + ".ª y la " + d.second + ".ª posición; todos los elementos deben ser distintos.",
    "schema/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isList, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "clave", other: "claves" }) }) + "; debe tener " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isLeast, { true: "al menos", other: "como máximo" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "es") + ".",
    "schema/choice": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe ser " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.allowed, "es", (" o").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/bound": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe ser " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.keyword, { least: "al menos", most: "como máximo", more: "mayor que", less: "menor que", other: "un múltiplo de" }) + " " + d.limit + ".",
    "schema/pattern": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe coincidir con el patrón " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "es") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/format": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { date: "ser una fecha como `2024-03-02`", time: "ser una hora con su zona horaria, como `14:30:00+00:00`", dateTime: "ser una fecha y hora con su zona horaria, como `2024-03-02T14:30:00+00:00`", isoDateTime: "ser una fecha y hora como `2024-03-02T14:30:00`", email: "ser una dirección de correo electrónico", uri: "ser una dirección que empiece con un esquema como `https://`", other: "tener el formato " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.format, "es") }) + ".",
    "schema/too-short": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe tener al menos " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.limit, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un carácter", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "es") + " caracteres" }) + ".",
    "schema/too-long": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe tener como máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.limit, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "carácter", other: "caracteres" }) + ".",
    "schema/contains": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe contener al menos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.least, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.least, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.most, { undefined: "", other: ", y como máximo " + d.most + "," }) + " del tipo requerido" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/several-forms": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; debe encajar en una sola de las formas permitidas, y encaja en varias" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/no-form": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; no encaja en ninguna de las formas permitidas" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/forbidden": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.value + "; eso no está permitido aquí" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "noun/json-type": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { null: "`None`", boolean: "`True` o `False`", integer: "un número entero", number: "un número", string: "texto", array: "una lista", other: "un diccionario" }),
    "noun/other-choices": (d) => "alguno de otros " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " valores",
    "dialogue/screen": (d) => "La pantalla hasta ese momento" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasTyped, { true: ", con lo que se escribió entre « y »", other: "" }),
    "noun/empty-line": () => "una línea vacía",
    "dialogue/asked-again": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Después de que se escribió " + d.typed + ", " }) + d.actor + " pidió otro dato; se esperaba que terminara.",
    "symptom/asked-again": () => "preguntó una vez de más",
    "dialogue/asked-again-advice": () => "Revisa cuándo deja de preguntar tu programa.",
    "dialogue/input-loop": () => "Esta línea lee hasta que la entrada termina, pero aquí la entrada sigue abierta. Sal del bucle después de la última línea que necesitas, o lee las líneas de una en una con `input()`.",
    "dialogue/ended": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: d.actor + " terminó; se esperaba que pidiera un dato", other: "Después de que se escribió " + d.typed + ", " + d.actor + " terminó; se esperaba que volviera a preguntar" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.next, { undefined: "", other: ", para poder escribir " + d.next }) + ".",
    "symptom/ended": () => "terminó antes de tiempo",
    "dialogue/ask-again": () => "Para volver a preguntar, hay que llegar otra vez a `input()`, por ejemplo en un bucle `while`.",
    "dialogue/ask": () => "Pregunta con `input()`. Si eso está dentro de una función, el programa también debe llamar a la función.",
    "given/smallest": (d) => "De las " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " entradas generadas, esta es la más pequeña que falla. Las más grandes no se probaron.",
    "given/at-least": (d) => "Fallan al menos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.failed, "es") + " de las " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " entradas generadas. Esta es la más pequeña.",
    "given/only": (d) => "De " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "entrada generada", other: "entradas generadas" }) + ", esta es la única que falla.",
    "given/all": (d) => "Fallan las " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " entradas generadas. Esta es la más pequeña.",
    "given/some": (d) => "Fallan " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.failed, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " entradas generadas. Esta es la más pequeña.",
    "given/whole-call": () => "La llamada completa",
    "given/after-call": (d) => "Esta llamada pasa cuando es la primera, pero falla después de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.earlier, { undefined: "llamadas con otras entradas", other: d.earlier }) + ".",
    "given/remembers": () => "Tu código recuerda algo de una llamada a la siguiente. Busca una lista o un diccionario que sea un argumento por defecto, como en `def f(items=[])`, o que se cree fuera de la función y se modifique dentro de ella.",
    "given/both-calls": () => "Para verlo, ejecuta",
    "symptom/after-call": () => "solo falla después de otras llamadas",
    "source/no-scope": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + " no tiene ninguna función ni clase " + d.actor + ".",
    "source/required": (d) => "En esta tarea, " + d.actor + " debe " + d.action + ". Todavía no lo hace.",
    "source/forbidden": (d) => "En esta tarea, " + d.actor + " no debe " + d.action + ". " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.lines, { undefined: "Eso no se pudo comprobar.", other: "Lo hace en " + d.lines + "." }),
    "symptom/rule": (d) => "no cumplió la regla: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isForbidden, { true: "no debe", other: "debe" }) + " " + d.action,
    "noun/action": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.construct, { loop: "usar un bucle `for` o `while`", comprehension: "usar una comprensión, como `[x * 2 for x in values]`", lambda: "usar una `lambda`", generator: "usar un generador, como el que crea `yield`", decorator: "usar un decorador, que se escribe `@name` encima de un `def`", recursion: "usar recursión, en la que una función se llama a sí misma", "with": "usar un bloque `with`", "try": "usar `try` y `except`", docstring: "tener un docstring: una descripción entre `\"\"\"` como primera sentencia", import: "importar", call: "llamar a", inherits: "heredar de", other: "usar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.construct, "es") }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "", other: " " + d.name }),
    "noun/line-in-cell": (d) => "la línea " + d.line + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: "", other: " de la celda " + d.cell }),
    "noun/equal-formula": (d) => d.formula + ", o una fórmula equivalente",
    "noun/formula": (d) => "la fórmula " + d.formula + ", que todavía tiene símbolos",
    "library/only-for-positive": () => "Las dos fórmulas coinciden cuando todos los símbolos son positivos, pero no siempre. Revisa las raíces, los logaritmos y los valores absolutos.",
    "library/rounded-formula": () => "Las dos fórmulas son cercanas, pero no iguales. Si escribiste un número redondeado, usa el exacto, como `Rational(1, 3)` o `pi`.",
    "noun/without-unit": (d) => d.value + ", que no tiene unidad",
    "library/keep-unit": () => "La respuesta necesita su unidad. Dale una unidad a cada número cuando entra en el cálculo, y consérvala hasta el final.",
    "library/other-dimension": (d) => "Tu unidad no se puede convertir a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "es") + ", así que mide otra cosa. Sigue las unidades en cada paso del cálculo.",
    "library/cycles": (d) => "Los hercios cuentan ciclos completos, mientras que los radianes y las revoluciones miden un ángulo. Un ciclo son 2π radianes, y Pint omite ese factor al convertir. Revisa cuál de los dos pide el enunciado, y da tu respuesta en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "es") + ".",
    "library/no-unit": () => "La respuesta es un número simple, sin unidad.",
    "noun/converted": (d) => d.quantity + ", que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { undefined: "como número simple", other: "en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "es") }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.place, { undefined: "es " + d.number, other: "tiene " + d.number + " en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.place, "es") }),
    "noun/with-dims": (d) => "un arreglo con " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la dimensión", other: "las dimensiones" }) + " " + d.names,
    "noun/without-dims": (d) => d.value + ", que no tiene dimensiones con nombre",
    "library/keep-dims": () => "La respuesta es un DataArray de xarray. `.values` y `.to_numpy()` descartan sus dimensiones y sus coordenadas.",
    "noun/without-coordinate": (d) => "un arreglo sin etiquetas para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es"),
    "noun/labels": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "etiqueta", other: "etiquetas" }) + ", " + d.labels,
    "noun/with-coordinate": (d) => "un arreglo cuya coordenada " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " tiene " + d.labels,
    "noun/with-label": (d) => "un arreglo cuya " + d.position + ".ª etiqueta de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " es " + d.label,
    "library/coordinate-order": (d) => "Las etiquetas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " son correctas, pero están en otro orden. `sortby` las ordena.",
    "noun/with-value-at": (d) => "un arreglo en el que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "difiere", other: "difieren" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " valores, y el que está en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.place, "es", (" 200").trim()) + " es " + d.value,
    "reason/lazy-frame": () => "un LazyFrame es una consulta que todavía no se ha ejecutado",
    "library/collect": () => "Llama a su método `.collect()` para ejecutar la consulta y obtener un DataFrame.",
    "noun/not-sorted": (d) => d.thing + " con las filas correctas, pero en otro orden",
    "library/sorted-by": (d) => "El orden depende " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.columns, "es", (" de el=del").trim()) + ". Ahí la " + d.position + ".ª fila tiene " + d.found + "; se esperaba " + d.expected + ".",
    "library/other-direction": () => "Tus filas están ordenadas en el sentido contrario.",
    "lint/found": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "es") + " encontró " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "cosa", other: "cosas" }) + " por corregir.",
    "lint/each": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Cuesta", other: "Cada una cuesta" }) + " " + d.each + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.each, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "punto", other: "puntos" }) + ".",
    "lint/all-or-nothing": () => "Esta comprobación da sus puntos cuando ya no queda nada por corregir.",
    "lint/blocked": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "es") + " no pudo revisar tu código. Corrige esto primero.",
    "lint/silenced": (d) => "En esta tarea, los comentarios como " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tool, { mypy: "`# type: ignore`", other: "`# noqa`" }) + " no le ocultan nada a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "es") + ".",
    "lint/at": (d) => "En " + d.places + ":",
    "lint/rule": (d) => "(" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.rule, "es") + ")",
    "lint/more": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Se mostrará", other: "Se mostrarán" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " más cuando hayas corregido estas.",
    "lint/annotation": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es") + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.rule, "es") + ")",
    "noun/linted-line": (d) => "la línea " + d.line + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: "", other: " de la celda " + d.cell }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: "", other: " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") }),
    "reason/no-code": () => "todavía no contiene código de Python",
    "symptom/lint": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "es") + " encontró sobre todo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.rule, "es"),
    "lint/tools-own": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "es"),
    "lint/unused-import": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " se importa, pero nunca se usa. Quita esa importación.",
    "lint/star-import": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.statement, "es") + " oculta de dónde vienen los nombres. Importa uno por uno los nombres que usas.",
    "lint/from-star-import": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " puede venir de un `import *`, o puede no existir. Impórtalo por su nombre.",
    "lint/plain-f-string": () => "Esta cadena empieza con `f`, pero no tiene llaves que rellenar. Agrégalas, o quita la `f`.",
    "lint/is-with-value": () => "`is` pregunta si dos cosas son exactamente el mismo objeto. Compara los valores con `==` o `!=`.",
    "lint/redefined": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " se vuelve a definir antes de que se use su primera definición. Quita una de las dos, o cámbiale el nombre.",
    "lint/undefined": (d) => "El nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " no está definido. Revisa cómo está escrito, o defínelo o impórtalo antes.",
    "lint/unused-variable": (d) => "La variable " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " recibe un valor que nunca se usa. Úsala, o quítala.",
    "lint/mixed-indentation": () => "La indentación mezcla tabulaciones y espacios. Usa solo espacios.",
    "lint/several-imports": () => "Se importan varios módulos en una sola línea. Pon cada uno en su propia línea.",
    "lint/late-import": (d) => "Esta importación está después de otro código. Muévela al principio " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.top, { cell: "de la celda", other: "del archivo" }) + ".",
    "lint/long-line": (d) => "La línea tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.length, "es") + " caracteres, y se permiten " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "es") + ". Divídela, o acórtala.",
    "lint/code-after-colon": () => "Hay código después de los dos puntos. Muévelo a su propia línea, con indentación.",
    "lint/two-statements": () => "Un punto y coma une dos sentencias. Pon cada una en su propia línea.",
    "lint/semicolon": () => "La línea termina con un punto y coma, que Python no necesita. Quítalo.",
    "lint/equals-none": () => "Para comparar con `None`, escribe `is None` o `is not None`.",
    "lint/equals-true": () => "No hace falta comparar con `True` ni con `False`. Escribe `if ready:` o `if not ready:`. Para un arreglo o una columna, escribe `mask` o `~mask`.",
    "lint/not-in": () => "Escribe `x not in items`, que se lee mejor que `not x in items`.",
    "lint/equal-types": () => "Aquí se comparan tipos con `==` o `!=`. Escribe `isinstance(x, int)`, o compáralos con `is`.",
    "lint/bare-except": () => "`except:` captura todos los errores, así que también oculta los tuyos. Nombra el que esperas, como en `except ValueError:`.",
    "lint/named-lambda": () => "Aquí se le da un nombre a una `lambda`. Define la función con `def`.",
    "lint/ambiguous-name": (d) => "El nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " se confunde fácilmente con un dígito. Elige un nombre que diga lo que contiene.",
    "lint/tabs": () => "La indentación tiene tabulaciones. Usa cuatro espacios para cada nivel.",
    "lint/trailing-space": () => "Hay espacios o tabulaciones al final de la línea. Quítalos.",
    "lint/last-line": () => "El archivo no termina con un salto de línea. Presiona Enter después de su última línea.",
    "lint/space-in-blank-line": () => "La línea parece vacía, pero tiene espacios o tabulaciones. Quítalos.",
    "lint/unknown-escape": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.escaped, "es") + " no tiene un significado especial en una cadena. Escribe la barra invertida dos veces, o pon `r` antes de la cadena.",
    "lint/hides-builtin": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " es uno de los nombres propios de Python, y tu variable lo oculta. Elige otro nombre.",
    "lint/shared-default": () => "Todas las llamadas comparten este valor por defecto, así que un cambio en él se mantiene en la llamada siguiente. Usa `None` como valor por defecto, y crea el valor dentro de la función.",
    "lint/unused-loop-variable": (d) => "El bucle nunca usa su variable " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ". Si es a propósito, llámala `_`.",
    "lint/unused-comparison": () => "El resultado de esta comparación no se usa. Para darle un valor a una variable, escribe un solo `=`.",
    "lint/unused-value": () => "Este valor no se usa. Asígnalo, retórnalo o imprímelo; si no, quita la línea.",
    "lint/no-docstring": () => "Esta función no tiene docstring. Explica lo que hace entre comillas triples, justo debajo de la línea `def`.",
    "lint/import-order": () => "Las importaciones no tienen el orden o la disposición habitual. Pon primero los módulos de Python, luego las bibliotecas y al final los tuyos. Ordena cada grupo, y deja una línea vacía después de él.",
    "lint/capitals": (d) => "El nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " tiene mayúsculas. Usa minúsculas y guiones bajos, como en `total_cost`.",
    "lint/no-hints": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.lacks, { result: "Esta función no tiene una anotación de tipo para su resultado. Agrega una, como `-> float`, o `-> None` si no retorna nada.", parameter: "Un parámetro de esta función no tiene anotación de tipo. Agrega una, como en `count: int`.", other: "Esta función no tiene anotaciones de tipo. Agrégalas, como en `def half(n: int) -> float:`." }),
    "lint/return-type": (d) => "Esto retorna un valor de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "es") + ", pero la anotación de tipo de la función dice " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "es") + ".",
    "lint/no-return": () => "Esta función puede llegar a su final sin un `return`, pero su anotación de tipo promete un valor.",
    "lint/argument-type": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " recibe un valor de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "es") + ", donde espera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "es") + ".",
    "lint/variable-type": (d) => "Se guarda un valor de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "es") + " en una variable de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "es") + ". Una variable conserva el tipo de su anotación o, si no la tiene, el de su primer valor.",
    "lint/operand-types": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operator, "es") + " no funciona entre los tipos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.left, "es") + " y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.right, "es") + ".",
    "lint/may-be-none": (d) => "Este valor puede ser `None`, que no tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ". Revisa primero si es `None`.",
    "lint/returns-none": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " siempre retorna `None`, pero aquí se usa su resultado.",
    "lint/no-module": (d) => "El módulo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + " no está entre tus archivos ni entre los paquetes de este ejercicio. Revisa su nombre.",
    "lint/unknown-items": (d) => "mypy no puede saber qué contendrá " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ". Ponle una anotación de tipo, como en `names: list[str] = []`.",
    "mismatch/expected": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Después de que se escribió " + d.typed + ", " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: d.actor + " es", printed: d.actor + " imprimió", stderr: d.actor + " escribió en la salida de error", message: d.actor + " lanzó su excepción con el mensaje", showed: d.actor + " mostró", drew: d.actor + " dibujó", gave: d.actor + " dio", other: d.actor + " retornó" }), other: "Después de ejecutar " + d.actor + ", " + d.file + " contenía" }) + " " + d.found + "; se esperaba " + d.expected + ".",
    "mismatch/found": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Después de que se escribió " + d.typed + ", " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: d.actor + " es", printed: d.actor + " imprimió", stderr: d.actor + " escribió en la salida de error", message: d.actor + " lanzó su excepción con el mensaje", showed: d.actor + " mostró", drew: d.actor + " dibujó", gave: d.actor + " dio", other: d.actor + " retornó" }), other: "Después de ejecutar " + d.actor + ", " + d.file + " contenía" }) + " " + d.found + ".",
    "symptom/found": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: "es", printed: "imprimió", stderr: "escribió en la salida de error", message: "lanzó su excepción con el mensaje", showed: "mostró", drew: "dibujó", gave: "dio", other: "retornó" }), other: d.file + " contenía" }) + " " + d.found,
    "symptom/verbatim": (d) => d.text,
    "symptom/sentence": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .unstopped */ .VH)(d.sentence, "es"),
    "noun/it": () => "el resultado",
    "noun/nothing": () => "un texto vacío",
    "noun/kind": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { ndarray: "un arreglo", list: "una lista", tuple: "una tupla", set: "un conjunto", range: "un rango", generator: "un generador", DataFrame: "un DataFrame", Series: "una Series", text: "un texto", table: "una tabla", figure: "una figura", dictionary: "un diccionario", number: "un número", boolean: "un booleano", None: "un None", other: "un valor" }),
    "noun/object": (d) => "un objeto de la clase " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.type, "es"),
    "noun/kind-and-value": (d) => d.thing + ", " + d.value,
    "noun/the-kind": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { number: "el número", text: "el texto", list: "la lista", other: "el diccionario" }) + " " + d.value,
    "noun/of-type": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.value, { undefined: "un valor", other: d.value + "," }) + " de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "es"),
    "noun/type": (d) => "el tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.type, "es"),
    "noun/duration": (d) => "una duración " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.seconds, "es", (" de el=del").trim()) + " segundos",
    "noun/give-or-take": (d) => d.value + ", con un margen de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.margin, "es"),
    "noun/holder": (d) => "un valor que contiene " + d.thing,
    "noun/incomparable": (d) => d.thing + ", que no se puede comparar: " + d.reason,
    "reason/no-attributes": () => "no tiene atributos públicos",
    "reason/no-value": () => "no se obtuvo ningún valor",
    "mismatch/opaque-advice": () => "Si la tarea pide un objeto así, avisa a tu docente.",
    "noun/no-answer": () => "`...`, que no es una respuesta",
    "mismatch/no-value": (d) => d.actor + " no dio ningún valor.",
    "symptom/no-value": () => "no dio ningún valor",
    "noun/not-compared": (d) => "algo que no se pudo comparar con lo esperado: " + d.reason,
    "reason/too-large": () => "es demasiado grande",
    "reason/too-slow": (d) => "tardó más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.seconds, "es", (" de el=del").trim()) + " s",
    "mismatch/not-compared-advice": () => "Busca una salida mucho más larga de lo que pide la tarea. Si la tuya parece correcta, avisa a tu docente.",
    "symptom/not-compared": () => "no se pudo comparar",
    "noun/row": (d) => "la " + d.row + ".ª fila",
    "noun/labelled-row": (d) => "la fila " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.label, "es"),
    "noun/table-cell": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNamed, { true: "la columna " + d.column, other: "la " + d.column + ".ª celda" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.row, "es", (" de el=del").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.inner, { undefined: "", other: " (en " + d.inner + ")" }),
    "noun/plots": () => "la lista de gráficos",
    "noun/plot": (d) => "el gráfico n.º " + d.plot,
    "noun/series": (d) => "la " + d.series + ".ª serie " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.plot, "es", (" de el=del").trim()),
    "noun/box-number": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.position, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "el extremo del bigote inferior", "1": "el cuartil inferior", "2": "la mediana", "3": "el cuartil superior", other: "el extremo del bigote superior" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "es", (" de el=del").trim()),
    "noun/grid-side": (d) => "la lista de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.side, { x: "columnas", other: "filas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "es", (" de el=del").trim()),
    "noun/slice": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isShare, { true: "la proporción", other: "el nombre" }) + " de la " + d.slice + ".ª porción " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "es", (" de el=del").trim()),
    "noun/part-of": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "es") + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "es", (" de el=del").trim()),
    "mismatch/part": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " es " + d.found + "; se esperaba " + d.expected + ".",
    "symptom/part": (d) => d.part + " es " + d.found,
    "noun/other-values": (d) => d.thing + " donde " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "difiere", other: "difieren" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " valores",
    "noun/other-value": (d) => d.thing + " que difiere de lo esperado",
    "mismatch/extent": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Difiere", other: "Difieren" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "valor", other: "valores" }) + ".",
    "mismatch/first-missing": (d) => "Lo primero que falta es " + d.value + ".",
    "mismatch/first-extra": (d) => "Lo primero que sobra es " + d.value + ".",
    "mismatch/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTable, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "fila", other: "filas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }) }) + "; " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.expected, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "se esperaba", other: "se esperaban" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.expected, "es") + ".",
    "noun/with-size": (d) => d.thing + " que tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTable, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "fila", other: "filas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }) }),
    "noun/count": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es"),
    "mismatch/shape": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " tiene la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "es") + "; se esperaba la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.expected, "es") + ".",
    "noun/with-shape": (d) => d.thing + " que tiene la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "es"),
    "noun/shape": (d) => "la forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "es"),
    "mismatch/names": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.missing, { undefined: "", other: "no tiene " + d.missing + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: ", y " }) }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: "tiene " + d.extra }) + ".",
    "noun/with-names": (d) => d.thing + " que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.missing, { undefined: "", other: "no tiene " + d.missing + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: ", y " }) }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: "tiene " + d.extra }),
    "noun/names": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isExtra, { true: "de más ", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { label: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la etiqueta", other: "las etiquetas" }), attribute: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "el atributo", other: "los atributos" }), column: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la columna", other: "las columnas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la clave", other: "las claves" }) }) + " " + d.names,
    "noun/unlabelled": (d) => d.thing + ", que no tiene etiquetas de fila",
    "noun/labelled": () => "una Series o un DataFrame",
    "noun/reordered": (d) => d.thing + " con las etiquetas y los valores correctos, pero en otro orden",
    "noun/reordered-rows": () => "las filas en otro orden",
    "mismatch/order": (d) => "El orden esperado es " + d.order + ".",
    "noun/items": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { line: "un texto con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "línea", other: "líneas" }), number: "un texto con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "número", other: "números" }), row: "una tabla de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "fila", other: "filas" }), other: "una colección de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "elemento", other: "elementos" }) }),
    "noun/other-items": (d) => d.items + ", pero no con el contenido esperado" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOrderFree, { true: ", sin importar el orden", other: "" }),
    "noun/count-in-any-order": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + ", en cualquier orden",
    "mismatch/missing-items": (d) => "Lo que falta" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isPartial, { true: ", quizá entre otras cosas", other: "" }) + ": " + d.items + ".",
    "mismatch/extra-items": (d) => "Lo que no se esperaba, o aparece demasiadas veces: " + d.items + ".",
    "noun/other-text": (d) => "un texto que difiere del esperado, por primera vez en la línea " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "es"),
    "mismatch/diff-title": (d) => "Lo esperado (-) y lo tuyo (+)" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasSpace, { true: "; · es un espacio", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasTab, { true: "; → es una tabulación", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasEmptyLine, { true: "; ↵ es una línea vacía", other: "" }),
    "noun/text-containing": (d) => "un texto que contenga " + d.parts,
    "noun/text-without": (d) => "un texto sin " + d.parts,
    "noun/text-matching": (d) => "un texto que coincida con el patrón " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "es", (" 200").trim()),
    "noun/no-number": () => "un texto sin números",
    "noun/text-with-number": (d) => "un texto cuyo número " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.position, { undefined: "", other: "en la " + d.position + ".ª posición " }) + "es " + d.number,
    "noun/text-with-numbers": (d) => "un texto " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "sin números", one: "con 1 número, " + d.numbers, other: "con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " números, " + d.numbers }),
    "noun/numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "que no hubiera ninguno", other: "que hubiera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + ": " + d.numbers }),
    "mismatch/number": (d) => "El número en la " + d.position + ".ª posición es " + d.number + "; se esperaba " + d.expected + ".",
    "mismatch/not-run": (d) => d.actor + " no se ejecutó.",
    "noun/json": () => "JSON",
    "noun/not-json": () => "algo que no es JSON",
    "mismatch/not-json": (d) => "Lo que " + d.actor + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { stderr: "escribió en la salida de error", message: "dio como mensaje de su excepción", showed: "mostró", other: "imprimió" }) + " no se puede leer como JSON: " + d.reason + ".",
    "mismatch/json-advice": () => "Imprime un solo valor JSON, con `print(json.dumps(value))`, y nada más.",
    "mismatch/not-written": (d) => d.actor + " no escribió " + d.name + ".",
    "symptom/not-written": (d) => "no escribió " + d.name,
    "mismatch/handed-in-file": (d) => "El archivo " + d.name + " que entregaste no cuenta: tu código debe escribirlo cada vez que se ejecuta.",
    "mismatch/unusable-file": (d) => "Después de ejecutar " + d.actor + ", no se pudo leer " + d.name + ": " + d.reason + ".",
    "symptom/unusable": (d) => d.name + " no se puede usar",
    "noun/sheet": (d) => "la hoja " + d.sheet + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es"),
    "mismatch/no-sheet": (d) => d.actor + " escribió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + ", pero el archivo " + d.reason + ".",
    "mismatch/unreadable-file": (d) => d.actor + " escribió " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + ", pero no se puede leer como " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.format, { json: "JSON", table: "tabla", workbook: "libro de Excel", database: "base de datos", other: "texto" }) + ": " + d.reason + ".",
    "symptom/unreadable": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es") + " no se puede leer",
    "mismatch/no-plot": (d) => d.actor + " no dibujó ningún gráfico con Matplotlib, Plotly ni turtle.",
    "symptom/no-plot": () => "no dibujó ningún gráfico",
    "mismatch/plot-kinds": (d) => d.actor + " dibujó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.found, "es", (" y").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.plot, { undefined: "", other: " en el gráfico n.º " + d.plot }) + "; se esperaba ver " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.expected, "es", (" y").trim()) + ".",
    "symptom/plot-kinds": () => "dibujó otros tipos de series",
    "noun/nothing-drawn": () => "unos ejes vacíos",
    "noun/drawn": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { line: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "una línea", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " líneas" }), scatter: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un conjunto de puntos", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " conjuntos de puntos" }), bar: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un conjunto de barras", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " conjuntos de barras" }), histogram: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un histograma", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " histogramas" }), hline: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "una línea horizontal", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " líneas horizontales" }), vline: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "una línea vertical", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " líneas verticales" }), box: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un diagrama de caja", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " diagramas de caja" }), image: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "una imagen o un mapa de calor", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " imágenes o mapas de calor" }), contour: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un gráfico de contornos", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " gráficos de contornos" }), pie: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un gráfico circular", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " gráficos circulares" }), area: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "un área rellena", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " áreas rellenas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "una serie de otro tipo", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " series de otro tipo" }) }),
    "mismatch/not-raised": (d) => d.actor + " terminó sin ninguna excepción; se esperaba que lanzara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "es") + ".",
    "symptom/not-raised": (d) => "no lanzó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "es"),
    "mismatch/returned-exception": () => "Escribe `raise` en lugar de `return`.",
    "mismatch/exit": (d) => d.actor + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.found, { undefined: "no llegó a su final", other: "terminó con el código de salida " + d.found }) + "; se esperaba " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.expected, { undefined: "otro código de salida, para indicar que falló", "0": "el código de salida 0, que indica éxito", other: "el código de salida " + d.expected }) + ".",
    "symptom/exit": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.found, { undefined: "no llegó a su final", other: "terminó con el código de salida " + d.found }),
    "mismatch/last-message": (d) => "Su último mensaje fue " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "es", (" 300").trim()) + ".",
    "mismatch/exit-advice": (d) => "Un script fija su código de salida con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.call, "es") + ".",
    "noun/expected-raise": (d) => "que lanzara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "es"),
    "noun/expected-output": (d) => "la salida " + d.value,
    "noun/expected-numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOutput, { true: "una salida", other: "un texto" }) + " con los números " + d.numbers,
    "noun/expected-parts": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOutput, { true: "una salida", other: "un texto" }) + " con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parts, "es", (" y").trim()),
    "noun/list": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.items, "es", (" y").trim()),
    "noun/more": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " más",
    "noun/ordinal": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es"),
    "noun/as-it-is": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "es"),
    "noun/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.size, "es"),
    "sealed/wrong": () => "Esa no es la respuesta correcta. Esta comprobación no muestra lo que espera.",
    "sealed/digits": (d) => "Los números se redondean a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.digits, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.digits, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "cifra significativa", other: "cifras significativas" }) + " antes de compararlos.",
    "bonus/heading": () => "Puntos extra",
    "bonus/optional": () => "Esto es opcional. Si no lo haces, no pierdes nada.",
    "bonus/summary": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasEarned, { true: "El puntaje incluye un extra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.earned, "es", (" de el=del").trim()) + ", de un máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.offered, "es", (" de el=del").trim()) + ".", other: "El extra opcional vale " + d.offered + ", y el puntaje no incluye nada de él." }),
    "bonus/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + " extra",
    "bonus/name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es") + " (" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isEarned, { true: "extra", other: "extra, no obtenido" }) + ")",
    "bonus/mark": () => "Puntos extra",
    "bonus/given": (d) => d.points + " extra",
    "bonus/open": (d) => "un extra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.points, "es", (" de el=del").trim()) + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { undefined: "se califica a mano", other: "todavía sin calificar" }),
    "bonus/pass-mark": (d) => "El puntaje es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + ". Para aprobar deben pasar todas las comprobaciones, y los puntos extra no reemplazan eso.",
    "later/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + " puntos por ahora",
    "later/hidden": (d) => "Tu calificación final también incluirá " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "comprobación oculta, que vale", other: "comprobaciones ocultas, que valen" }) + " " + d.points + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.bonus, { undefined: "", other: " y un extra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.bonus, "es", (" de el=del").trim()) }) + ". Solo tu docente " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "la", other: "las" }) + " ejecuta.",
    "later/marks": () => "Esos puntos contarán en tu calificación final.",
    "reason/large-file": (d) => "ocupa más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "es"),
    "reason/empty": () => "está vacío",
    "reason/many-cells": (d) => "tiene más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.millions, "es", (" de el=del").trim()) + " millones de celdas",
    "reason/same-column-name": (d) => "su primera fila da a dos columnas el nombre " + d.name,
    "reason/unnamed-columns": () => "su primera fila deja varias columnas sin nombre",
    "read/name-each-column": () => "La primera fila debe darle a cada columna su propio nombre, sin ningún título encima.",
    "reason/uneven-row": (d) => "la primera línea nombra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.columns, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.columns, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "columna", other: "columnas" }) + ", pero la " + d.nth + ".ª fila debajo de ella tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.cells, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.cells, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "celda", other: "celdas" }) + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.row, "es"),
    "read/fill-each-row": () => "Cada fila necesita una celda por cada columna, con el mismo separador entre ellas.",
    "reason/open-quote": () => "hay una comilla que nunca se cierra",
    "reason/stray-quote": (d) => "hay una comilla fuera de lugar cerca de la línea " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "es"),
    "read/let-csv-quote": () => "El módulo `csv` y el método `to_csv` de pandas ponen bien las comillas por ti.",
    "read/python-for-json": () => "Así es como Python muestra un valor, con sus propias comillas y palabras. `json.dumps(value)` lo convierte en JSON.",
    "read/unfinished-json": () => "Se corta a la mitad. ¿Se escribió todo, y se cerró el archivo?",
    "read/several-json-values": () => "Hay varios valores seguidos. Un JSON es un solo valor: júntalos en una lista y escríbela una sola vez.",
    "reason/deeply-nested": (d) => "tiene más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.levels, "es", (" de el=del").trim()) + " niveles de anidación",
    "reason/starts-with": (d) => "empieza con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "es"),
    "reason/goes-wrong": (d) => "deja de ser válido en la línea " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "es") + ", en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "es"),
    "reason/large-archive": (d) => "descomprimido ocupa más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "es"),
    "reason/no-workbook": () => "no es un archivo de Excel completo",
    "read/save-workbook": () => "Escríbelo con `to_excel` o con openpyxl, y ciérralo o guárdalo. Ponerle a un texto la extensión `.xlsx` no lo convierte en un libro de Excel.",
    "reason/no-sheet": (d) => "no tiene la hoja " + d.sheet + ", sino solo " + d.sheets,
    "read/rename-sheet": (d) => "Cambia el nombre de la hoja " + d.near + " por " + d.sheet + ".",
    "reason/no-database": () => "no es un archivo de SQLite completo",
    "read/save-database": () => "Escríbelo con `sqlite3`, y llama a `commit()` y a `close()` en la conexión.",
    "reason/no-table": (d) => "no tiene la tabla " + d.table + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tables, { undefined: "", other: ", sino solo " + d.tables }),
    "read/commit": () => "Una tabla de la base de datos está vacía o no existe. Los cambios solo se guardan cuando llamas a `commit()` en la conexión. Después, llama a `close()`.",
    "noun/in-database": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { undefined: "", other: d.part + " en " }) + "la tabla " + d.table,
    "noun/database-table": (d) => "la tabla " + d.table + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "es"),
    "noun/points": (d) => d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.points, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "punto", other: "puntos" }),
    "noun/failures": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { hidden: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "comprobación oculta", other: "comprobaciones ocultas" }), test: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "prueba", other: "pruebas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "comprobación", other: "comprobaciones" }) }),
    "noun/questions": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "pregunta que vale", other: "preguntas que valen" }) + " " + d.points,
    "noun/cell-number": (d) => "celda " + d.cell,
    "noun/line-number": (d) => "línea " + d.line,
    "report/outcome": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.outcome, { passed: "pasó", wrong: "resultado incorrecto", error: "se detuvo con un error", missing: "no se encontró", timeout: "se agotó el tiempo", memory: "se agotó la memoria", outputLimit: "demasiada salida", crashed: "Python se cerró de golpe", overBudget: "resultado correcto, pero supera el límite", other: "se omitió" }),
    "report/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + " puntos",
    "report/all-tasks": () => "Todas las tareas",
    "report/no-score": () => "Todavía sin puntaje",
    "report/some-passed": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passed, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Pasó", other: "Pasaron" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passed, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "comprobación", other: "comprobaciones" }) + ".",
    "report/all-passed": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "Aquí nada se comprueba automáticamente.", one: "La comprobación pasó.", other: "Pasaron las " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " comprobaciones." }),
    "report/graded-commit": () => "Commit calificado",
    "report/fixed": () => "Corregido desde la última vez:",
    "report/broken": () => "Dejó de funcionar:",
    "report/start-with": () => "Corrige esto primero:",
    "report/unconfined": (d) => "En este sistema, tu código se ejecutó " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.level, { none: "sin aislamiento", other: "con aislamiento parcial" }),
    "report/cell-counting": () => "Las celdas se cuentan desde el principio del notebook, incluidas las de texto.",
    "report/rows-left-out": (d) => "… y " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " más",
    "report/lines-left-out": (d) => "… " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.count, { undefined: "líneas omitidas", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "línea omitida", other: "líneas omitidas" }) }) + " …",
    "report/problems": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Qué corregir", other: "Corrige esto primero" }),
    "report/later-problems": () => "Después",
    "report/more-problems": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "problema más, que se explicará", other: "problemas más, que se explicarán" }) + " cuando corrijas los de arriba",
    "report/failed-cells": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasProblems, { true: "Otras celdas", other: "Celdas" }) + " que fallaron",
    "report/notes": () => "Observaciones",
    "report/folded-notes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "observación", other: "observaciones" }),
    "report/overview": () => "Resumen",
    "report/passes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "comprobación pasó", other: "comprobaciones pasaron" }),
    "report/task-passes": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "a mano", other: d.passed + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "es", (" de el=del").trim()) }),
    "report/to-do": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isUntouched, { true: "Qué hacer", other: "Falta por hacer" }),
    "report/begin": () => "Las comprobaciones funcionan, y ya puedes empezar.",
    "report/to-do-advice": () => "Haz estas tareas de una en una: pon tu código en lugar del código provisional, guarda y vuelve a comprobar.",
    "report/part-of": (d) => "parte de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.check, "es") + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + ")",
    "report/all-skipped": (d) => d.failures + " sin ejecutar",
    "report/syntax-stops": (d) => "Un error de sintaxis detiene " + d.failures,
    "report/cost": (d) => "cuesta " + d.points + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.failures, { undefined: "", other: " en " + d.failures }),
    "report/followers": (d) => d.names + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "se calcula", other: "se calculan" }) + " a partir de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "es") + ", así que corrige esto primero.",
    "report/members": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isWhole, { true: "Lo que esto detiene", other: "Lo que también falla por este motivo" }),
    "report/hint": () => "Pista:",
    "report/hidden-check-advice": () => "Una comprobación oculta solo muestra su resultado. Prueba tu código también con otras entradas.",
    "report/hidden-check-waits": () => "Una comprobación oculta también se ejecuta solo cuando pasan las tareas en las que se basa.",
    "report/line-count": (d) => "(" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "línea", other: "líneas" }) + ")",
    "report/source": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "La línea", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isDefinition, { true: "Se define en la línea", other: "Línea" }) + " " + d.line }),
    "report/frame": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "Nivel superior", other: "En " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es", (" 500").trim()) }),
    "report/frame-variables": (d) => "con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.variables, "es"),
    "report/recursion": (d) => "… " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "llamada recursiva", other: "llamadas recursivas" }) + " más …",
    "report/variables": () => "Las variables en ese momento:",
    "report/calls": () => "Las llamadas que llevaron hasta ahí",
    "report/setup": () => "La preparación de la comprobación",
    "report/fix": () => "Un cambio que da el resultado esperado",
    "report/stdout": () => "Tu código imprimió",
    "report/stderr": () => "Advertencias y salida de error",
    "marks/heading": () => "Calificado por tu docente",
    "marks/apart": (d) => "Aparte de este puntaje, tu docente califica a mano " + d.questions + ".",
    "marks/awaited": (d) => "Tu docente todavía tiene que calificar " + d.questions + ".",
    "marks/changed": (d) => "Tu docente te dio " + d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMore, { true: "más", other: "menos" }) + " de lo que dieron las comprobaciones.",
    "marks/given": (d) => "Tu docente calificó a mano " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "pregunta", other: "preguntas" }) + ", y ahí te dio " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + " puntos.",
    "marks/late": (d) => "El trabajo se entregó con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.days, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.days, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "día", other: "días" }) + " de retraso" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.penalty, { undefined: "", other: ", lo que costó " + d.penalty }) + ".",
    "marks/open": (d) => d.points + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { undefined: "se califica a mano", other: "todavía sin calificar" }),
    "marks/adjusted": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "es") + ", " + d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMore, { true: "más", other: "menos" }) + " de lo que dieron las comprobaciones",
    "report/marked-table": () => "Tu tabla, con ✗ en cada valor que difiere:",
    "steps/heading": () => "Lo que hizo tu código, paso a paso",
    "steps/call": () => "llamada",
    "steps/true": () => "verdadero",
    "steps/false": () => "falso",
    "steps/pass": (d) => "vuelta " + d.count,
    "steps/loop-end": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "no se ejecuta", one: "termina después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " vuelta", other: "termina después de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " vueltas" }),
    "steps/return": (d) => "retorna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.value, "es", (" 500").trim()),
    "steps/end": () => "termina sin `return`",
    "steps/raise": (d) => "lanza " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.value, "es", (" 500").trim()),
    "steps/gap": (d) => "… " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "paso omitido", other: "pasos omitidos" }) + " …",
    "steps/stopped": () => "se interrumpe",
    "steps/prints": (d) => "imprime " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "es", (" 500").trim()),
    "steps/read": (d) => "con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.variables, "es"),
    "steps/cell": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + " recibe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "es") + " en la fila " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.row, "es") + ", columna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "es"),
    "steps/stack": () => "Llamadas:",
    "steps/table": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasChanged, { true: " (están marcadas las celdas que cambiaron)", other: "" }),
    "steps/runs": () => "se ejecuta",
    "steps/position": (d) => "Paso " + d.number + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "es", (" de el=del").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.place, { undefined: "", other: " · " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.place, "es") }) + ":",
    "steps/variables": () => "Variables:",
    "steps/slider": () => "Paso",
    "steps/back": () => "Anterior",
    "steps/next": () => "Siguiente",
    "page/title": () => "Retroalimentación",
    "page/plots": () => "Tus gráficos",
    "page/other-plots": () => "Tus otros gráficos",
    "page/plot": (d) => "Gráfico " + d.number,
    "page/see-plot": (d) => "Esto se refiere al gráfico " + d.number + ", que se muestra arriba.",
    "page/code": () => "Tu código",
    "page/heat": () => "El color muestra la mayor proporción del tiempo que ocupó cada línea en alguna de las ejecuciones.",
    "page/first-lines": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.place, "es") + ", primeras " + d.count + " líneas",
    "usage/heading": () => "Tiempo y memoria",
    "usage/profile": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.check, { undefined: "En qué se van el tiempo y la memoria", other: "Perfil de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.check, "es") }),
    "usage/growth": (d) => "El trabajo crece como " + d.measured + "; el límite es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.allowed, "es", (" 500").trim()) + ".",
    "usage/interpreted": (d) => "Python interpreta estas instrucciones una por una cada vez que se ejecuta la línea, y revisa los tipos sobre la marcha, así que un bucle paga por todas ellas en cada vuelta" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.compiledHelps, { true: "; en cambio, una función incorporada o de NumPy hace el bucle en código compilado", other: "" }) + ".",
    "usage/inside-instruction": (d) => "Aquí esa es la parte menor: una ejecución tarda " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.each, "es") + ", y la mayor parte de ese tiempo se va dentro de una instrucción, como una llamada o una búsqueda en una lista.",
    "usage/bytecode": () => "Lo que hace Python en la línea más costosa (`dis`)",
    "usage/steps": (d) => "Ejecutó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "línea", other: "líneas" }) + " de tu código",
    "usage/peak": (d) => "un máximo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.peak, "es") + " de memoria reservada",
    "usage/speedup": (d) => d.factor + " veces la velocidad de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "es", (" 500").trim()),
    "usage/at-size": (d) => "Con n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "es") + ":",
    "usage/unknown": () => "sin datos",
    "usage/hot-lines": () => "Líneas más costosas de",
    "usage/cells": () => "Cada celda",
    "usage/checks": () => "Cada comprobación",
    "curve/allowed": (d) => "límite: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.allowed, "es"),
    "curve/measure": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.measure, { steps: "líneas ejecutadas", seconds: "tiempo de CPU", copies: "elementos copiados", scans: "elementos recorridos", other: "memoria ocupada" }),
    "curve/size": () => "tamaño n",
    "curve/label": (d) => "Curva de crecimiento: se midió " + d.measured + ", y se permite " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.allowed, "es"),
    "curve/caption": () => "El trabajo, como múltiplo del que se hace con el menor tamaño que se muestra.",
    "column/task": () => "Tarea",
    "column/checks": () => "Comprobaciones",
    "column/points": () => "Puntos",
    "column/line": () => "Línea",
    "column/event": () => "Qué ocurrió",
    "column/time": () => "Tiempo",
    "column/runs": () => "Ejecuciones",
    "column/size": () => "Tamaño n",
    "column/steps": () => "Líneas ejecutadas",
    "column/seconds": () => "Tiempo de CPU",
    "column/copies": () => "Elementos copiados",
    "column/scans": () => "Elementos recorridos",
    "column/bytes": () => "Memoria ocupada",
    "column/function": () => "Función",
    "column/calls": () => "Llamadas",
    "column/total-time": () => "Tiempo total",
    "column/own-time": () => "Tiempo propio",
    "column/allocated": () => "Memoria reservada",
    "column/peak": () => "Memoria máxima",
    "column/file": () => "Archivo",
    "column/cell": () => "Celda",
    "column/check": () => "Comprobación",
    "reason/outside-link": () => "es un enlace que lleva fuera del ejercicio",
    "reason/lost-link": () => "es un enlace que no lleva a ninguna parte",
    "reason/folder": () => "es una carpeta",
    "reason/special-file": () => "no es un archivo normal",
    "reason/unreadable": () => "no se puede leer",
    "reason/many-files": (d) => "su carpeta contiene más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "es") + " archivos",
    "reason/large-folder": (d) => "su carpeta contiene más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "es"),
    "unusable/shrink-folder": () => "Quita lo que el ejercicio no necesita, como datos grandes o paquetes instalados.",
    "reason/utf-16": () => "está guardado como UTF-16, que Python no puede leer",
    "unusable/save-as-utf-8": () => "Vuelve a guardarlo con la codificación UTF-8.",
    "reason/not-utf-8": () => "no está en UTF-8",
    "unusable/save-with-that": () => "Vuelve a guardarlo con esa codificación.",
    "unusable/clear-outputs": () => "Borra sus salidas en Jupyter y vuelve a guardarlo.",
    "reason/merge-conflict": () => "contiene las marcas de un conflicto de fusión (merge)",
    "unusable/merge-conflict": () => "Git no pudo fusionar dos versiones. Abre el archivo en un editor de texto, conserva una versión en cada `<<<<<<<`, borra las líneas de las marcas y haz commit.",
    "reason/lfs-pointer": () => "solo es un puntero de Git LFS al notebook",
    "unusable/lfs-pointer": () => "Haz commit del notebook mismo, sin Git LFS.",
    "reason/web-page": () => "es una página web, y no un notebook",
    "unusable/web-page": () => "Descarga el archivo .ipynb original (raw) y haz commit de él.",
    "reason/damaged-json": () => "está dañado o cortado, así que ya no es un JSON válido",
    "unusable/damaged-json": () => "Vuelve a la última versión que Jupyter pueda abrir, y haz commit de ella.",
    "reason/plain-text": () => "es texto plano con nombre de notebook",
    "reason/damaged-cell": (d) => "su celda " + d.cell + " está dañada",
    "reason/no-cells": () => "no tiene una lista de celdas, así que no es un notebook",
    "reason/long-notebook": (d) => "tiene más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.most, "es", (" de el=del").trim()) + " celdas",
    "reason/text-notebook": (d) => "no se puede dividir en celdas, a causa de la línea " + d.line + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.problem, "es", (" 120").trim()),
    "reason/long-text-notebook": () => "tiene demasiadas celdas y líneas para un notebook",
    "unusable/save-again": () => "Ábrelo en Jupyter, guárdalo como notebook (.ipynb) y vuelve a hacer commit.",
    "reason/text-cell": (d) => "su celda " + d.cell + " es de texto, y esta comprobación la ejecuta como código",
    "unusable/text-cell": () => "Cambia el tipo de esa celda a Code, y ejecútala.",
    "unusable/because": (d) => d.reason + ".",
    "reason/no-bash": () => "necesita Bash, que se obtiene al instalar Git para Windows",
    "reason/opaque": (d) => "el tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.library, "es") + " no es un dato simple, como un número o una lista",
    "reason/endless": (d) => "no tiene fin, o contiene más de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " elementos",
    "reason/circular": () => "el valor se contiene a sí mismo",
    "reason/deep": (d) => "tiene más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "es", (" de el=del").trim()) + " niveles de anidación",
    "reason/same-keys": (d) => "dos de sus claves se leen igual como texto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es"),
    "reason/not-data": (d) => "es " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "una clase", other: "de tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "es") }) + ", y no un dato",
    "note/deadline": (d) => "La ejecución llegó a su tiempo máximo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.deadline, "es") + ", así que no se pudieron ejecutar todas las comprobaciones.",
    "note/some-tasks": (d) => "Solo " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "se comprobó", other: "se comprobaron" }) + " " + d.count + " de las " + d.total + " tareas.",
    "note/replaced-tests": (d) => "Se usó la copia de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.path, "es") + " que trae el ejercicio, y no la tuya. Si te pidieron escribir estas pruebas, avisa a tu docente: el `file` de la tarea debe nombrarlas.",
    "note/no-profile": (d) => "Se omite el perfil de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.what, { lines: "líneas y funciones", other: "memoria" }) + ", porque " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cause, { slow: "rastrear la llamada tardó demasiado", tracer: "el código usa su propio rastreador", processes: "el código se ejecuta en varios procesos", other: "la llamada falló al rastrearla" }) + ".",
    "note/empty-picture": () => "`savefig` guardó una imagen vacía. Llámalo después de dibujar, y antes de `plt.show()`.",
    "note/plotly-not-shown": () => "Una figura de Plotly cuenta cuando se muestra con `fig.show()`, se guarda o se retorna.",
    "note/unreadable-plots": () => "No se pudieron leer los gráficos: tienen demasiados puntos, o valores de un tipo poco común.",
    "note/debugger": (d) => "Se omitió el depurador" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "", other: " en " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es"), other: "la celda " + d.cell }) + ", línea " + d.line }) + ", porque aquí nadie puede escribir en él.",
    "note/absent-program": () => "El comando necesita un programa que quizá falta en esta computadora. No es un error tuyo.",
    "note/before-load": () => "Falló el `before-load` del ejercicio.",
    "note/install": () => "Se omitió una línea que instala paquetes: los requisitos del ejercicio se instalan de antemano.",
    "note/exit": (d) => "`exit()` terminó la celda " + d.cell + ". En Jupyter también detendría las celdas siguientes.",
    "note/magic-caught": (d) => "Un comando mágico de la celda " + d.cell + " capturó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "es") + ", así que una parte de esa celda no se ejecutó.",
    "input/endless": () => "A `input()` no le quedan respuestas y lanza `EOFError`, pero tu código captura ese error y vuelve a preguntar. Captura solo lo que esperas, como en `except ValueError:`.",
    "gap/files": () => "El código del estudiante podía leer y escribir los archivos del usuario que ejecutó el corrector.",
    "gap/signals": () => "El código del estudiante podía enviar señales a otros programas del usuario que ejecutó el corrector.",
    "gap/network": () => "El código del estudiante podía usar la red y los sockets locales.",
    "gap/processes": () => "No se contaron los procesos, y alguno que se haya desvinculado puede seguir en marcha.",
    "task/unknown": (d) => "No existe la tarea " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "es") + ".",
    "task/known": (d) => "Las tareas son " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.tasks, "es", (" y").trim()) + ".",
    "watch/checked": (d) => "Comprobado a las " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "es") + ". Guarda un archivo para volver a comprobar, o presiona Ctrl-C para terminar.",
    "watch/again": () => "Comprobando de nuevo…",
    "saved/during-check": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es") + " se guardó (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "es") + ") después de que empezó esta comprobación. Vuelve a comprobar.",
    "saved/checked": (d) => "Se comprobó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es") + " tal como se guardó " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { day: "hace " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "día", other: "días" }), hour: "hace " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "hora", other: "horas" }), minute: "hace " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "minuto", other: "minutos" }), second: "hace " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "segundo", other: "segundos" }), other: "hace un momento" }) + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "es") + ").",
    "saved/unsaved": () => "Ejecutaste cambios que no están guardados.",
    "saved/save-first": () => "Guarda el notebook, y luego vuelve a comprobar.",
    "saved/other-notebook": (d) => "Este notebook, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es") + ", no es uno de los que comprueban estas tareas.",
    "magic/purpose": () => "Comprueba tu trabajo tal como se guardó por última vez.",
    "magic/usage": () => "`%check` comprueba todas las tareas. `%check density` comprueba una tarea, o varias, por su id en exercise.yml.",
    "magic/options": () => "Después pueden ir opciones de `exercise-checker check`, como `--no-install`.",
    "magic/no-exercise": (d) => "No hay ningún exercise.yml en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.folder, "es") + " ni en las carpetas superiores. Abre el notebook en la carpeta de su ejercicio.",
    "fault/not-yours": () => "No se pudo comprobar tu trabajo. No es un error de tus respuestas. Muéstrale a tu docente el mensaje de abajo.",
    "install/waiting": () => "Esperando a otra ejecución que instala los mismos paquetes",
    "install/restored": () => "Se recuperó el entorno desde la caché",
    "install/uv": () => "Descargando el instalador uv",
    "install/pip": () => "Instalando con pip",
    "install/begun": (d) => "Instalando los paquetes del ejercicio para Python " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.version, "es") + "; las próximas ejecuciones los reutilizan",
    "install/compiling": () => "Compilando el bytecode",
    "install/done": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Se instaló " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " paquete", other: "Se instalaron " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " paquetes" }) + " en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.seconds, "es"),
    "noun/claimed": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.claim, { unequal: "algo distinto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "es", (" de el=del").trim()), identical: "exactamente el mismo objeto que " + d.other, less: "menos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "es", (" de el=del").trim()), atMost: "como máximo " + d.other, more: "más " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "es", (" de el=del").trim()), atLeast: "al menos " + d.other, subset: "que todos sus elementos estuvieran en " + d.other, superset: "que contuviera todos los elementos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "es", (" de el=del").trim()), within: "que estuviera en " + d.other, notWithin: "que no estuviera en " + d.other, contains: "que contuviera " + d.other, lacks: "que no contuviera " + d.other, true: "que fuera verdadero", false: "que fuera falso", other: d.other }),
    "assertion/needs": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.claim, { equal: "Los dos deberían ser iguales.", close: "Los dos deberían ser casi iguales.", unequal: "Los dos deberían ser distintos.", identical: "Los dos deberían ser exactamente el mismo objeto.", less: "El primero debería ser menor que el segundo.", atMost: "El primero debería ser menor o igual que el segundo.", more: "El primero debería ser mayor que el segundo.", atLeast: "El primero debería ser mayor o igual que el segundo.", subset: "Cada elemento del primero debería estar en el segundo.", superset: "Cada elemento del segundo debería estar en el primero.", within: "El primero debería estar en el segundo.", other: "El primero no debería estar en el segundo." }),
    "assertion/differ-at": (d) => "En " + d.path + ", el primero tiene " + d.first + " y el segundo tiene " + d.second + ".",
    "assertion/not-raised": (d) => "Esperaba que se lanzara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "es") + ", pero no se lanzó nada.",
    "assertion/other-message": (d) => "El mensaje de la excepción es " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.found, "es") + "; se esperaba que coincidiera con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "es") + ".",
    "assertion/says": (d) => "La prueba dice: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "es") + ".",
    "assertion/reported": () => "Lo que informó la prueba",
    "noun/the-test": () => "la prueba",
    "test/failed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "es") + " falló.",
    "symptom/test-failed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "es") + " falló",
    "test/unfinished": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "es") + " no se ejecutó hasta el final.",
    "symptom/unfinished-test": () => "no llegó a su final",
    "test/line": (d) => "La línea " + d.line + " de la prueba, en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "es"),
    "test/around": () => "La prueba que ejecutó esta línea",
    "test/not-run": (d) => d.test + " no se ejecutó hasta el final, así que no da puntos.",
    "test/skipped": (d) => d.test + " se omitió, así que no da puntos" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { undefined: "", other: ": " + d.reason }) + ".",
    "test/may-fail": (d) => d.test + " es una prueba marcada como que puede fallar. No pasó, así que no da puntos.",
    "symptom/test-skipped": () => "se omitió",
    "test/stopped": (d) => d.test + " falló: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { memory: "usó más memoria de la permitida", output: "imprimió más de lo permitido", disk: "escribió en el disco más de lo permitido", processes: "inició más procesos de los permitidos", crash: "Python se cerró mientras se ejecutaba", other: "seguía en marcha cuando se agotó su tiempo" }) + ".",
    "test/failed-because": (d) => d.test + " falló" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { mustFail: ": es una prueba marcada como que debe fallar, pero pasó", noFixture: ": necesita " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.fixture, "es") + ", que no está en ningún archivo de pruebas ni plugin", endedRun: ": puso fin a toda la ejecución de las pruebas", inSetup: " antes de que se ejecutara la prueba en sí", inTeardown: " después de que se ejecutó la prueba en sí", other: "" }) + ".",
    "test/low-score": (d) => d.test + " falló: le dio a tu respuesta " + d.score + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.weight, "es", (" de el=del").trim()) + ".",
    "tests/summary": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passed, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "Pasó", other: "Pasaron" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passed, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "prueba", other: "pruebas" }) + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "es") + "; " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.tally, "es", (" y").trim()) + ".",
    "noun/test-tally": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { failed: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "falló", other: "fallaron" }), skipped: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "se omitió", other: "se omitieron" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "no se ejecutó", other: "no se ejecutaron" }) }),
    "symptom/not-passed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.test, "es") + " no pasó",
    "tests/none": (d) => "No se encontró ninguna prueba en " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "es") + ", así que no hay nada que pueda pasar.",
    "symptom/no-test": () => "no se ejecutó ninguna prueba",
    "tests/example-rule": () => "Los ejemplos son las líneas de un docstring que empiezan con `>>> `.",
    "tests/name-rule": () => "Las pruebas son funciones cuyo nombre empieza con `test`.",
    "tests/write-one": () => "Escribe una como `def test_total():`, con un `assert` dentro.",
    "tests/restore": () => "Si cambiaste o moviste los archivos de pruebas, restáuralos.",
    "tests/exit": (d) => "Las pruebas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "es") + " pasaron, pero pytest terminó con el código de salida " + d.exit + ".",
    "symptom/pytest-exit": (d) => "pytest terminó con el código de salida " + d.exit,
    "own-tests/fail-on-right": (d) => "Para dar puntos, tus pruebas primero deben pasar con código correcto. No pasan con la versión correcta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "es") + ".",
    "own-tests/mistaken": () => "El error está en la prueba. Compara lo que espera con el enunciado, y usa solo los nombres y el comportamiento que el enunciado describe.",
    "symptom/fails-on-right": () => "una prueba falla con código correcto",
    "own-tests/none-passed": (d) => "Para dar puntos, tus pruebas primero deben pasar con código correcto. Con la versión correcta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "es") + ", ninguna prueba llegó a su final y pasó.",
    "own-tests/skipped": () => "Una prueba omitida no da puntos.",
    "own-tests/not-run": (d) => "Las pruebas no se ejecutaron con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "es") + ".",
    "own-tests/missed": (d) => "Tus pruebas detectaron " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.caught, "es") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "versión incorrecta", other: "versiones incorrectas" }) + ". Ninguna prueba falla con " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "es", (" ni").trim()) + ", aunque " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "esa versión tiene", other: "cada una de esas versiones tiene" }) + " un error.",
    "own-tests/add-one": (d) => "Agrega una prueba que pase con código correcto y falle con " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { one: "esa versión", other: "una de esas versiones" }) + ". Una prueba solo puede fallar donde tiene un `assert`, o donde el código lanza una excepción.",
    "symptom/missed-versions": (d) => "no detectó " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "es", (" ni").trim()),
    "example/failed": (d) => d.call + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actual, { undefined: "dio `None` y no imprimió nada", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRaised, { true: "lanzó", other: "dio" }) + " " + d.actual }) + "; " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.expected, { undefined: "no se esperaba ninguna salida", other: "se esperaba " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.mustRaise, { true: "que lanzara ", other: "" }) + d.expected }) + ".",
    "symptom/example": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.call, { undefined: "", other: d.call + " " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actual, { undefined: "dio `None` y no imprimió nada", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRaised, { true: "lanzó", other: "dio" }) + " " + d.actual }),
    "example/other-output": (d) => d.call + " dio una salida distinta de la que muestra el ejemplo.",
    "symptom/other-output": (d) => d.call + " dio una salida distinta de la que muestra el ejemplo",
    "example/expects": (d) => "El ejemplo espera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.exception, "es") + ".",
    "example/earlier": () => "Los ejemplos anteriores",
    "example/also-failing": (d) => "Lo que también falla: " + d.examples + ".",
    "example/numpy-type": () => "El valor es correcto, pero NumPy escribe sus propios tipos de otra forma. Conviértelo con `float()`, `int()` o `bool()`.",
    "example/extra-quotes": () => "Las comillas indican que se retornó una cadena. El ejemplo muestra texto impreso, o un valor que no es una cadena.",
    "example/missing-quotes": () => "Las comillas del ejemplo indican que se retorna una cadena. El texto impreso y los números no las llevan.",
    "example/single-quotes": () => "Python muestra esta cadena con comillas simples, y doctest compara el texto exacto.",
    "example/equal-numbers": () => "Los números son iguales, pero doctest los compara como texto. `/` siempre da un float, y `//` mantiene enteros los números enteros.",
    "example/in-docstring": (d) => "Este ejemplo está en el docstring de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ". O el código o el ejemplo está mal.",
    "example/rule": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.fault, { uneven: "Sus líneas con `...` deben empezar en la misma columna que su `>>>`.", noSpace: "Después de `>>>` y de `...` debe ir un espacio.", outdented: "Su salida esperada no debe empezar más a la izquierda que su `>>>`.", other: "doctest no tiene la directiva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.directive, "es", (" 80").trim()) + "." }),
    "example/unreadable": (d) => "doctest no puede leer el ejemplo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.line, "es") + " del docstring de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ".",
    "symptom/unreadable-example": () => "tiene un ejemplo que no se puede leer",
    "example/too-few": (d) => d.owner + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "no tiene ningún ejemplo", one: "tiene 1 ejemplo", other: "tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " ejemplos" }) + " de docstring; el mínimo es " + d.atLeast + ".",
    "symptom/examples": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.es, { "0": "no tiene ningún ejemplo", one: "tiene 1 ejemplo de docstring", other: "tiene " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "es") + " ejemplos de docstring" }),
    "example/how-to-write": () => "Escribe los ejemplos en el docstring, el texto entre comillas triples que va justo debajo de la línea `def`: una línea con `>>> ` y una llamada, y luego una línea con su resultado.",
    "example/not-counted": () => "Las importaciones, las asignaciones y las copias no cuentan.",
    "example/unused": (d) => "Ningún ejemplo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.owner, "es", (" de el=del").trim()) + " usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "es") + ".",
    "symptom/no-example-uses": () => "no tiene ningún ejemplo que lo use",
    "hidden/check": (d) => "Comprobación oculta " + d.number,
    "hidden/test": (d) => "Prueba oculta " + d.number,
    "hidden/test-failed": () => "Una prueba oculta solo muestra su resultado. Prueba tu código también con otras entradas.",
    "symptom/hidden-test": () => "falló una prueba oculta",
    "title/run": (d) => "ejecutar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.program, "es") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: ", escribiendo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.typed, "es") }),
    "title/own-tests": (d) => "las pruebas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.target, "es") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasWrong, { true: "detectan las versiones incorrectas", other: "pasan con código correcto" }),
    "title/source": (d) => "código fuente de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.scope, "es"),
    "title/lint": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tool, { ruff: "estilo", other: "tipos" }) + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.paths, "es", (" y").trim()),
    "title/examples": (d) => "los ejemplos de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.scope, "es"),
    "title/statements": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.first, "es") + " (y " + d.count + " más)",
    "title/repeated": (d) => d.title + " (" + d.use + ")",
    "unnoticed/swallowed-error": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " lanzó " + d.exception + ". El `except` " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.handler, "es", (" de el=del").trim()) + " capturó ese error" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unset, { undefined: "", other: ", así que " + d.unset + " nunca recibió un valor" }) + ".",
    "unnoticed/let-through": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isExit, { true: "Un `except` que no nombra ninguna clase también captura la orden de salir, así que el programa continúa.", other: "Esta comprobación espera que el error llegue al código que llamó a tu función." }),
    "unnoticed/went-on": () => "Después del bloque `except`, Python continúa con la línea siguiente. ¿Debe ser así?",
    "unnoticed/compared-not-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " solo compara, así que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + " conserva su valor anterior. Un solo `=` asigna un valor.",
    "unnoticed/text-and-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " compara el texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + " con el número " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "es") + ". Un texto nunca es igual a un número, aunque se vean iguales.",
    "unnoticed/ordered-as-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " compara textos, y no números. Los textos se ordenan carácter por carácter, así que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + " va antes que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "es") + ".",
    "unnoticed/chained-assignment": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " solo modifica " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + ", que es una copia. La tabla misma queda como estaba. Asigna a la tabla en un solo paso, como en `table[column] = values` o `table.loc[rows, column] = value`.",
    "unnoticed/column-as-attribute": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " no crea una columna, porque " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + " solo puede acceder a una que ya existe. Una columna nueva necesita corchetes: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "es") + ".",
    "unnoticed/copy-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " calcula un valor nuevo, pero nada lo guarda. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + " queda como estaba.",
    "unnoticed/defined-again": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " vuelve a usar el nombre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "es") + ", y así reemplaza lo que tenía ese nombre antes. Con lo anterior, la comprobación se supera. ¿Debería esta función tener otro nombre?",
    "unnoticed/warning": (d) => "La biblioteca dio una advertencia sobre esta línea: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.warning, "es", (" 160").trim()) + ".",
    "unnoticed/no-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "es") + " produjo un `nan` o un `inf`, con la advertencia " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.warning, "es", (" 160").trim()) + ". Revisa los valores que recibió esta línea.",
    "edit/compared-not-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " solo compara. Un solo `=` asigna un valor.",
    "edit/text-and-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " compara un texto con un número.",
    "edit/ordered-as-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " compara textos, y no números.",
    "edit/chained-assignment": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " solo modifica una copia de una parte de la tabla.",
    "edit/column-as-attribute": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " no crea una columna nueva.",
    "edit/copy-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "es", (" 80").trim()) + " calcula un valor nuevo, pero nada lo guarda.",
    "edit/defined-again": (d) => "La función de esa línea reemplaza lo que antes se llamaba " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "es") + ".",
    "edit/swallowed-error": () => "Ahí un `except` captura un error que no se debería capturar."
});


/***/ }),

/***/ 64374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   es: () => (/* binding */ es),
/* harmony export */   pt: () => (/* binding */ pt)
/* harmony export */ });
/* unused harmony exports af, ak, am, an, ar, ars, as, asa, ast, az, bal, be, bem, bez, bg, bho, blo, bm, bn, bo, br, brx, bs, ca, ce, ceb, cgg, chr, ckb, cs, csw, cv, cy, da, de, doi, dsb, dv, dz, ee, el, en, eo, et, eu, fa, ff, fi, fil, fo, fr, fur, fy, ga, gd, gl, gsw, gu, guw, gv, ha, haw, he, hi, hnj, hr, hsb, hu, hy, ia, id, ie, ig, ii, io, is, it, iu, ja, jbo, jgo, jmc, jv, jw, ka, kab, kaj, kcg, kde, kea, kk, kkj, kl, km, kn, ko, kok, kok_Latn, ks, ksb, ksh, ku, kw, ky, lag, lb, lg, lij, lkt, lld, ln, lo, lt, lv, mas, mg, mgo, mk, ml, mn, mo, mr, ms, mt, my, nah, naq, nb, nd, ne, nl, nn, nnh, no, nqo, nr, nso, ny, nyn, om, or, os, osa, pa, pap, pcm, pl, prg, ps, pt_PT, rm, ro, rof, ru, rwk, sah, saq, sat, sc, scn, sd, sdh, se, seh, ses, sg, sgs, sh, shi, si, sk, sl, sma, smi, smj, smn, sms, sn, so, sq, sr, ss, ssy, st, su, sv, sw, syr, ta, te, teo, th, ti, tig, tk, tl, tn, to, tpi, tr, ts, tzm, ug, uk, und, ur, uz, ve, vec, vi, vo, vun, wa, wae, wo, xh, xog, yi, yo, yue, zh, zu */
const a = (n) => n == 1 ? 'one' : 'other';
const b = (n) => (n == 0 || n == 1) ? 'one' : 'other';
const c = (n) => n >= 0 && n <= 1 ? 'one' : 'other';
const d = (n) => {
  const s = String(n).split('.'), v0 = !s[1];
  return n == 1 && v0 ? 'one' : 'other';
};
const e = (n) => 'other';
const f = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n == 1 && v0 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const g = (n) => n == 1 ? 'one'
    : n == 2 ? 'two'
    : 'other';

const af = (/* unused pure expression or super */ null && (a));
const ak = (/* unused pure expression or super */ null && (b));
const am = (/* unused pure expression or super */ null && (c));
const an = (/* unused pure expression or super */ null && (a));
const ar = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 99) ? 'many'
    : 'other';
};
const ars = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 99) ? 'many'
    : 'other';
};
const as = (/* unused pure expression or super */ null && (c));
const asa = (/* unused pure expression or super */ null && (a));
const ast = (/* unused pure expression or super */ null && (d));
const az = (/* unused pure expression or super */ null && (a));
const bal = (/* unused pure expression or super */ null && (a));
const be = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && n100 != 11 ? 'one'
    : (n10 >= 2 && n10 <= 4) && (n100 < 12 || n100 > 14) ? 'few'
    : t0 && n10 == 0 || (n10 >= 5 && n10 <= 9) || (n100 >= 11 && n100 <= 14) ? 'many'
    : 'other';
};
const bem = (/* unused pure expression or super */ null && (a));
const bez = (/* unused pure expression or super */ null && (a));
const bg = (/* unused pure expression or super */ null && (a));
const bho = (/* unused pure expression or super */ null && (b));
const blo = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const bm = (/* unused pure expression or super */ null && (e));
const bn = (/* unused pure expression or super */ null && (c));
const bo = (/* unused pure expression or super */ null && (e));
const br = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), n1000000 = t0 && s[0].slice(-6);
  return n10 == 1 && n100 != 11 && n100 != 71 && n100 != 91 ? 'one'
    : n10 == 2 && n100 != 12 && n100 != 72 && n100 != 92 ? 'two'
    : ((n10 == 3 || n10 == 4) || n10 == 9) && (n100 < 10 || n100 > 19) && (n100 < 70 || n100 > 79) && (n100 < 90 || n100 > 99) ? 'few'
    : n != 0 && t0 && n1000000 == 0 ? 'many'
    : 'other';
};
const brx = (/* unused pure expression or super */ null && (a));
const bs = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const ca = (/* unused pure expression or super */ null && (f));
const ce = (/* unused pure expression or super */ null && (a));
const ceb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const cgg = (/* unused pure expression or super */ null && (a));
const chr = (/* unused pure expression or super */ null && (a));
const ckb = (/* unused pure expression or super */ null && (a));
const cs = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return n == 1 && v0 ? 'one'
    : (i >= 2 && i <= 4) && v0 ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const csw = (/* unused pure expression or super */ null && (b));
const cv = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const cy = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : n == 3 ? 'few'
    : n == 6 ? 'many'
    : 'other';
const da = (n) => {
  const s = String(n).split('.'), i = s[0], t0 = Number(s[0]) == n;
  return n == 1 || !t0 && (i == 0 || i == 1) ? 'one' : 'other';
};
const de = (/* unused pure expression or super */ null && (d));
const doi = (/* unused pure expression or super */ null && (c));
const dsb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i100 = i.slice(-2), f100 = f.slice(-2);
  return v0 && i100 == 1 || f100 == 1 ? 'one'
    : v0 && i100 == 2 || f100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || (f100 == 3 || f100 == 4) ? 'few'
    : 'other';
};
const dv = (/* unused pure expression or super */ null && (a));
const dz = (/* unused pure expression or super */ null && (e));
const ee = (/* unused pure expression or super */ null && (a));
const el = (/* unused pure expression or super */ null && (a));
const en = (/* unused pure expression or super */ null && (d));
const eo = (/* unused pure expression or super */ null && (a));
const es = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n == 1 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const et = (/* unused pure expression or super */ null && (d));
const eu = (/* unused pure expression or super */ null && (a));
const fa = (/* unused pure expression or super */ null && (c));
const ff = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const fi = (/* unused pure expression or super */ null && (d));
const fil = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const fo = (/* unused pure expression or super */ null && (a));
const fr = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n >= 0 && n < 2 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const fur = (/* unused pure expression or super */ null && (a));
const fy = (/* unused pure expression or super */ null && (d));
const ga = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return n == 1 ? 'one'
    : n == 2 ? 'two'
    : (t0 && n >= 3 && n <= 6) ? 'few'
    : (t0 && n >= 7 && n <= 10) ? 'many'
    : 'other';
};
const gd = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return (n == 1 || n == 11) ? 'one'
    : (n == 2 || n == 12) ? 'two'
    : ((t0 && n >= 3 && n <= 10) || (t0 && n >= 13 && n <= 19)) ? 'few'
    : 'other';
};
const gl = (/* unused pure expression or super */ null && (d));
const gsw = (/* unused pure expression or super */ null && (a));
const gu = (/* unused pure expression or super */ null && (c));
const guw = (/* unused pure expression or super */ null && (b));
const gv = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 ? 'one'
    : v0 && i10 == 2 ? 'two'
    : v0 && (i100 == 0 || i100 == 20 || i100 == 40 || i100 == 60 || i100 == 80) ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const ha = (/* unused pure expression or super */ null && (a));
const haw = (/* unused pure expression or super */ null && (a));
const he = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return i == 1 && v0 || i == 0 && !v0 ? 'one'
    : i == 2 && v0 ? 'two'
    : 'other';
};
const hi = (/* unused pure expression or super */ null && (c));
const hnj = (/* unused pure expression or super */ null && (e));
const hr = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const hsb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i100 = i.slice(-2), f100 = f.slice(-2);
  return v0 && i100 == 1 || f100 == 1 ? 'one'
    : v0 && i100 == 2 || f100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || (f100 == 3 || f100 == 4) ? 'few'
    : 'other';
};
const hu = (/* unused pure expression or super */ null && (a));
const hy = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const ia = (/* unused pure expression or super */ null && (d));
const id = (/* unused pure expression or super */ null && (e));
const ie = (/* unused pure expression or super */ null && (d));
const ig = (/* unused pure expression or super */ null && (e));
const ii = (/* unused pure expression or super */ null && (e));
const io = (/* unused pure expression or super */ null && (d));
const is = (n) => {
  const s = String(n).split('.'), i = s[0], t = (s[1] || '').replace(/0+$/, ''), t0 = Number(s[0]) == n, i10 = i.slice(-1), i100 = i.slice(-2);
  return t0 && i10 == 1 && i100 != 11 || t % 10 == 1 && t % 100 != 11 ? 'one' : 'other';
};
const it = (/* unused pure expression or super */ null && (f));
const iu = (/* unused pure expression or super */ null && (g));
const ja = (/* unused pure expression or super */ null && (e));
const jbo = (/* unused pure expression or super */ null && (e));
const jgo = (/* unused pure expression or super */ null && (a));
const jmc = (/* unused pure expression or super */ null && (a));
const jv = (/* unused pure expression or super */ null && (e));
const jw = (/* unused pure expression or super */ null && (e));
const ka = (/* unused pure expression or super */ null && (a));
const kab = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const kaj = (/* unused pure expression or super */ null && (a));
const kcg = (/* unused pure expression or super */ null && (a));
const kde = (/* unused pure expression or super */ null && (e));
const kea = (/* unused pure expression or super */ null && (e));
const kk = (/* unused pure expression or super */ null && (a));
const kkj = (/* unused pure expression or super */ null && (a));
const kl = (/* unused pure expression or super */ null && (a));
const km = (/* unused pure expression or super */ null && (e));
const kn = (/* unused pure expression or super */ null && (c));
const ko = (/* unused pure expression or super */ null && (e));
const kok = (/* unused pure expression or super */ null && (c));
const kok_Latn = (/* unused pure expression or super */ null && (c));
const ks = (/* unused pure expression or super */ null && (a));
const ksb = (/* unused pure expression or super */ null && (a));
const ksh = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const ku = (/* unused pure expression or super */ null && (a));
const kw = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2), n1000 = t0 && s[0].slice(-3), n100000 = t0 && s[0].slice(-5), n1000000 = t0 && s[0].slice(-6);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : (n100 == 2 || n100 == 22 || n100 == 42 || n100 == 62 || n100 == 82) || t0 && n1000 == 0 && ((n100000 >= 1000 && n100000 <= 20000) || n100000 == 40000 || n100000 == 60000 || n100000 == 80000) || n != 0 && n1000000 == 100000 ? 'two'
    : (n100 == 3 || n100 == 23 || n100 == 43 || n100 == 63 || n100 == 83) ? 'few'
    : n != 1 && (n100 == 1 || n100 == 21 || n100 == 41 || n100 == 61 || n100 == 81) ? 'many'
    : 'other';
};
const ky = (/* unused pure expression or super */ null && (a));
const lag = (n) => {
  const s = String(n).split('.'), i = s[0];
  return n == 0 ? 'zero'
    : (i == 0 || i == 1) && n != 0 ? 'one'
    : 'other';
};
const lb = (/* unused pure expression or super */ null && (a));
const lg = (/* unused pure expression or super */ null && (a));
const lij = (/* unused pure expression or super */ null && (d));
const lkt = (/* unused pure expression or super */ null && (e));
const lld = (/* unused pure expression or super */ null && (f));
const ln = (/* unused pure expression or super */ null && (b));
const lo = (/* unused pure expression or super */ null && (e));
const lt = (n) => {
  const s = String(n).split('.'), f = s[1] || '', t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && (n100 < 11 || n100 > 19) ? 'one'
    : (n10 >= 2 && n10 <= 9) && (n100 < 11 || n100 > 19) ? 'few'
    : f != 0 ? 'many'
    : 'other';
};
const lv = (n) => {
  const s = String(n).split('.'), f = s[1] || '', v = f.length, t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), f100 = f.slice(-2), f10 = f.slice(-1);
  return t0 && n10 == 0 || (n100 >= 11 && n100 <= 19) || v == 2 && (f100 >= 11 && f100 <= 19) ? 'zero'
    : n10 == 1 && n100 != 11 || v == 2 && f10 == 1 && f100 != 11 || v != 2 && f10 == 1 ? 'one'
    : 'other';
};
const mas = (/* unused pure expression or super */ null && (a));
const mg = (/* unused pure expression or super */ null && (b));
const mgo = (/* unused pure expression or super */ null && (a));
const mk = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one' : 'other';
};
const ml = (/* unused pure expression or super */ null && (a));
const mn = (/* unused pure expression or super */ null && (a));
const mo = (n) => {
  const s = String(n).split('.'), v0 = !s[1], t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 && v0 ? 'one'
    : !v0 || n == 0 || n != 1 && (n100 >= 1 && n100 <= 19) ? 'few'
    : 'other';
};
const mr = (/* unused pure expression or super */ null && (a));
const ms = (/* unused pure expression or super */ null && (e));
const mt = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 ? 'one'
    : n == 2 ? 'two'
    : n == 0 || (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 19) ? 'many'
    : 'other';
};
const my = (/* unused pure expression or super */ null && (e));
const nah = (/* unused pure expression or super */ null && (a));
const naq = (/* unused pure expression or super */ null && (g));
const nb = (/* unused pure expression or super */ null && (a));
const nd = (/* unused pure expression or super */ null && (a));
const ne = (/* unused pure expression or super */ null && (a));
const nl = (/* unused pure expression or super */ null && (d));
const nn = (/* unused pure expression or super */ null && (a));
const nnh = (/* unused pure expression or super */ null && (a));
const no = (/* unused pure expression or super */ null && (a));
const nqo = (/* unused pure expression or super */ null && (e));
const nr = (/* unused pure expression or super */ null && (a));
const nso = (/* unused pure expression or super */ null && (b));
const ny = (/* unused pure expression or super */ null && (a));
const nyn = (/* unused pure expression or super */ null && (a));
const om = (/* unused pure expression or super */ null && (a));
const or = (/* unused pure expression or super */ null && (a));
const os = (/* unused pure expression or super */ null && (a));
const osa = (/* unused pure expression or super */ null && (e));
const pa = (/* unused pure expression or super */ null && (b));
const pap = (/* unused pure expression or super */ null && (a));
const pcm = (/* unused pure expression or super */ null && (c));
const pl = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return n == 1 && v0 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i != 1 && (i10 == 0 || i10 == 1) || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 12 && i100 <= 14) ? 'many'
    : 'other';
};
const prg = (n) => {
  const s = String(n).split('.'), f = s[1] || '', v = f.length, t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), f100 = f.slice(-2), f10 = f.slice(-1);
  return t0 && n10 == 0 || (n100 >= 11 && n100 <= 19) || v == 2 && (f100 >= 11 && f100 <= 19) ? 'zero'
    : n10 == 1 && n100 != 11 || v == 2 && f10 == 1 && f100 != 11 || v != 2 && f10 == 1 ? 'one'
    : 'other';
};
const ps = (/* unused pure expression or super */ null && (a));
const pt = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return (i == 0 || i == 1) ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const pt_PT = (/* unused pure expression or super */ null && (f));
const rm = (/* unused pure expression or super */ null && (a));
const ro = (n) => {
  const s = String(n).split('.'), v0 = !s[1], t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 && v0 ? 'one'
    : !v0 || n == 0 || n != 1 && (n100 >= 1 && n100 <= 19) ? 'few'
    : 'other';
};
const rof = (/* unused pure expression or super */ null && (a));
const ru = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 && i100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i10 == 0 || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 11 && i100 <= 14) ? 'many'
    : 'other';
};
const rwk = (/* unused pure expression or super */ null && (a));
const sah = (/* unused pure expression or super */ null && (e));
const saq = (/* unused pure expression or super */ null && (a));
const sat = (/* unused pure expression or super */ null && (g));
const sc = (/* unused pure expression or super */ null && (d));
const scn = (/* unused pure expression or super */ null && (f));
const sd = (/* unused pure expression or super */ null && (a));
const sdh = (/* unused pure expression or super */ null && (a));
const se = (/* unused pure expression or super */ null && (g));
const seh = (/* unused pure expression or super */ null && (a));
const ses = (/* unused pure expression or super */ null && (e));
const sg = (/* unused pure expression or super */ null && (e));
const sgs = (n) => {
  const s = String(n).split('.'), f = s[1] || '', t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && n100 != 11 ? 'one'
    : n == 2 ? 'two'
    : n != 2 && (n10 >= 2 && n10 <= 9) && (n100 < 11 || n100 > 19) ? 'few'
    : f != 0 ? 'many'
    : 'other';
};
const sh = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const shi = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return n >= 0 && n <= 1 ? 'one'
    : (t0 && n >= 2 && n <= 10) ? 'few'
    : 'other';
};
const si = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '';
  return (n == 0 || n == 1) || i == 0 && f == 1 ? 'one' : 'other';
};
const sk = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return n == 1 && v0 ? 'one'
    : (i >= 2 && i <= 4) && v0 ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const sl = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i100 = i.slice(-2);
  return v0 && i100 == 1 ? 'one'
    : v0 && i100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || !v0 ? 'few'
    : 'other';
};
const sma = (/* unused pure expression or super */ null && (g));
const smi = (/* unused pure expression or super */ null && (g));
const smj = (/* unused pure expression or super */ null && (g));
const smn = (/* unused pure expression or super */ null && (g));
const sms = (/* unused pure expression or super */ null && (g));
const sn = (/* unused pure expression or super */ null && (a));
const so = (/* unused pure expression or super */ null && (a));
const sq = (/* unused pure expression or super */ null && (a));
const sr = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const ss = (/* unused pure expression or super */ null && (a));
const ssy = (/* unused pure expression or super */ null && (a));
const st = (/* unused pure expression or super */ null && (a));
const su = (/* unused pure expression or super */ null && (e));
const sv = (/* unused pure expression or super */ null && (d));
const sw = (/* unused pure expression or super */ null && (d));
const syr = (/* unused pure expression or super */ null && (a));
const ta = (/* unused pure expression or super */ null && (a));
const te = (/* unused pure expression or super */ null && (a));
const teo = (/* unused pure expression or super */ null && (a));
const th = (/* unused pure expression or super */ null && (e));
const ti = (/* unused pure expression or super */ null && (b));
const tig = (/* unused pure expression or super */ null && (a));
const tk = (/* unused pure expression or super */ null && (a));
const tl = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const tn = (/* unused pure expression or super */ null && (a));
const to = (/* unused pure expression or super */ null && (e));
const tpi = (/* unused pure expression or super */ null && (e));
const tr = (/* unused pure expression or super */ null && (a));
const ts = (/* unused pure expression or super */ null && (a));
const tzm = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return (n == 0 || n == 1) || (t0 && n >= 11 && n <= 99) ? 'one' : 'other';
};
const ug = (/* unused pure expression or super */ null && (a));
const uk = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 && i100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i10 == 0 || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 11 && i100 <= 14) ? 'many'
    : 'other';
};
const und = (/* unused pure expression or super */ null && (e));
const ur = (/* unused pure expression or super */ null && (d));
const uz = (/* unused pure expression or super */ null && (a));
const ve = (/* unused pure expression or super */ null && (a));
const vec = (/* unused pure expression or super */ null && (f));
const vi = (/* unused pure expression or super */ null && (e));
const vo = (/* unused pure expression or super */ null && (a));
const vun = (/* unused pure expression or super */ null && (a));
const wa = (/* unused pure expression or super */ null && (b));
const wae = (/* unused pure expression or super */ null && (a));
const wo = (/* unused pure expression or super */ null && (e));
const xh = (/* unused pure expression or super */ null && (a));
const xog = (/* unused pure expression or super */ null && (a));
const yi = (/* unused pure expression or super */ null && (d));
const yo = (/* unused pure expression or super */ null && (e));
const yue = (/* unused pure expression or super */ null && (e));
const zh = (/* unused pure expression or super */ null && (e));
const zu = (/* unused pure expression or super */ null && (c));


/***/ })

};
