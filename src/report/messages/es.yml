# Spanish, for Latin America and understood in Spain. A model wrote it; docs/languages.md says how to correct it.
# The student is "tú". Decimals keep Python's point.
#
#   array        arreglo          feedback     retroalimentación   placeholder  código provisional
#   bonus        puntos extra     grade        calificación        raise        lanzar
#   budget       límite           indentation  indentación         return       retornar
#   cell         celda            instructor   docente             score        puntaje
#   check        comprobación     item         elemento            starter      plantilla
#   checker      corrector        key          clave               statement    sentencia
#   dictionary   diccionario      loop         bucle               task         tarea (its text: enunciado)
#   set          conjunto         pass (loop)  vuelta              test         prueba
#
# A `noun/` brings its own article, and no word of a sentence may agree with it in gender.
# `noun/ordinal` is a bare number, and the sentence adds ".ª" or "n.º".

# Write "de {part}". It becomes "del" where the noun starts with "el".
contractions: { a el: al, de el: del }

# en/advice.yml
missing/misspelt: "Tu código tiene {near, brief}. Si esa es tu respuesta, cambia ese nombre por {name, brief}; debe escribirse exactamente igual."
missing/inside: "{line, capital} define {name, code} dentro de {owner}, así que el nombre solo existe ahí. La comprobación lo busca en el nivel superior, fuera de toda función o clase."
missing/not-run: '{line, capital} define {name, code}, pero la comprobación no encontró ese nombre. ¿Se ejecuta esa línea?{isNotebook, select, true {} other { Las líneas bajo `if __name__ == "__main__":` no se ejecutan en esta comprobación.}}'
missing/not-a-member: "{isMethod, select, true {{line, capital} define {name, code}, pero no como método. Su `def` debe estar dentro de la clase, con la misma indentación que los otros métodos.} other {{line, capital} asigna una variable local {name, code}. Un atributo necesita `self.` delante de su nombre.}}"
missing/other-name: "{line, capital} define {other, code}. Si esa es tu respuesta, cambia ese nombre por {name, code}. Si no, todavía falta escribir {name, code}."
missing/import: La comprobación usa {name, code}. Agrega {statement, code} al principio de tu código.
missing/definition: Escribe {name, brief}. Si ya lo hiciste, revisa que esté en el nivel superior, y no dentro de una función{isNotebook, select, true {} other { ni bajo `if __name__ == "__main__":`}}.
submission/similar-name: Existe {near, brief}. Si esa es tu respuesta, {isMoved, select, true {mueve el archivo} other {cambia su nombre}} a {file, brief}.
submission/other-form: Existe {other, brief}, pero esta tarea necesita {isScript, select, true {un script} other {un notebook}} llamado {file, brief}.
submission/absent: Revisa que el archivo tenga exactamente este nombre, y que hayas hecho commit y push de él.
submission/copy: Si tu trabajo está en {copy, brief}, guárdalo como {file, brief}. Solo se comprueba ese archivo.
written/backslash: Tu código escribió un archivo llamado {near, brief}.
written/similar-name: En su lugar, tu código escribió {near, brief}. El nombre y la carpeta deben coincidir exactamente.
written/other-files: Tu código escribió {files}.
output/not-called: La salida muestra {name, code} en sí, porque nunca se hizo la llamada. Escribe {example, code}, con paréntesis.
output/returns-instead: "{name, code} retorna un valor, pero no imprime nada. Esta tarea pide que lo muestres con `print`."
output/no-message: Dale a la excepción su texto entre paréntesis, como en {example, code}.
output/empty-cell: Esta celda todavía no tiene respuesta. Aquí solo cuenta esta celda, así que escribe tu código en ella y no en una nueva.
output/cell-value: Jupyter muestra el último valor de una celda, pero eso no es una salida impresa. Usa `print`.
output/nothing-printed: Un script solo muestra lo que imprime, y una función solo se ejecuta cuando se la llama. Si escribiste `main`, llámala bajo `if __name__ == "__main__":`.
output/cell-sets-value: Esta comprobación ejecuta la celda con su propio valor de {name, code}, pero tu celda vuelve a asignar {name, code}. Quita esa línea para que la celda funcione con cualquier valor.
output/printed-prompt: 'El final es correcto. Si el texto anterior pide un dato, escríbelo como `input("Question: ")`; la pregunta que se pone ahí no cuenta como salida.'
notebook/answer-too-late: La celda {cell} tiene código para {name, code}, pero esta comprobación mira tu trabajo justo después de la celda {ran}. Pon tu respuesta en la celda {ran}.
notebook/text-cell: Tu código para {name, code} está en la celda {cell}, que es de texto, así que Python nunca lo ejecuta. {isText, select, true {Muévelo a una celda de código, escrita como las demás celdas de código de este archivo.} other {Cambia el tipo de esa celda de Markdown a Code.}}
notebook/commented-out: En la celda {cell}, la línea que asigna {key, code} empieza con `#`, así que Python la omite. Quita el `#` y el espacio que le sigue, y completa la línea.
notebook/defined-later: "{name, code} solo se define más abajo, en la celda {cell}. Mueve esa parte hacia arriba."
notebook/placeholder-replaces: Definiste {name, code} más arriba, en la celda {cell}, pero este código provisional se ejecuta después y reemplaza tu definición. Mueve tu código aquí.
notebook/method-outside-class: En la celda {cell}, {name, code} está fuera de la clase. Ponlo dentro de {owner, code}, con la misma indentación que los demás métodos.
notebook/failed-download: La celda {cell} intenta descargar archivos, pero las comprobaciones se ejecutan sin red. Pon el archivo en la carpeta del ejercicio y entrégalo con tu código.
notebook/tries-exception: Si {statement, brief}, en la celda {cell}, solo sirve para probar esta excepción, borra esa línea o ponla dentro de `try` y `except`.
tag/misspelt: Una celda tiene {near, brief}. Cámbialo por {after, brief}.
tag/absent: Es probable que la celda de la plantilla se haya borrado o reemplazado. Agrega la etiqueta {after, brief} a la celda con tu respuesta, o copia tu trabajo a una plantilla nueva.
notebook/run-order: El orden de ejecución guardado en el notebook no es el orden de la página. El corrector ejecuta las celdas de arriba abajo, así que un nombre de una celda posterior o borrada no existe. Reinicia el kernel y ejecuta todas las celdas para ver lo que ve el corrector.
difference/index-column: La columna sin nombre probablemente es el índice del DataFrame. `index=False` lo deja fuera.
difference/no-header: La primera fila contiene números, y ahí se esperan los nombres de las columnas.
difference/float-key: "{float, code} es un float, y se espera el número entero. Conviértelo con `int()`."
difference/other-names: Cambia {near} por {name}; debe escribirse exactamente igual.
difference/number-as-text: Las cifras están, pero como texto. Convierte el texto con `float()` o `int()`, y no des formato a un número que es un resultado.
difference/text-as-number: Aquí se espera texto. `str()` o una f-string convierte un número en texto.
difference/constant-as-text: Escribe {value} sin comillas; con ellas es texto.
difference/no-f-string: "{field, code} no se reemplazó por su valor. Pon una `f` delante de la comilla de apertura."
difference/slash-n: Un salto de línea se escribe `\n`, con barra invertida, y no `/n`.
difference/json-twice: Esto se convirtió a JSON dos veces. Usa `json.dump` o `json.dumps` con el valor mismo, y no uno después del otro.
difference/nan-in-table: Una celda está vacía o es `nan`. Si es un valor calculado, recuerda que un solo `nan` convierte en `nan` toda una suma o un promedio.
difference/nan: Un solo `nan` en los datos convierte en `nan` toda una suma o un promedio. Si faltan valores, usa `np.nanmean`, `np.nansum` y similares, que los dejan fuera.
difference/transposed: Las filas y las columnas están intercambiadas. Intercambia los dos índices, o transpón el arreglo con `.T`.
difference/decimal-comma: "La coma lo separa en dos números. Python escribe los decimales con punto: {number, code}."
difference/wrapped-in-series: El valor correcto está, pero dentro de una Series de un solo elemento. `.iloc[0]` lo saca.
difference/wrapped: El valor correcto está, pero dentro de una lista o un arreglo de un solo elemento. `[0]` lo saca.
difference/nesting: Los elementos y su orden son correctos; solo cambia la forma de agruparlos.
difference/reversed: Los elementos son correctos, pero están en orden inverso.
difference/order: Los elementos son correctos, pero su orden no.
difference/spacing: Solo cambian los espacios o los saltos de línea.
difference/case: Solo cambian las mayúsculas y las minúsculas.
scale/sign: Solo el signo está mal. Busca una resta hecha al revés, o un signo menos que se perdió.
scale/percent: "Es 100 veces más grande de lo esperado. Revisa la unidad: un porcentaje, por ejemplo, es 100 veces la fracción."
scale/power-of-ten: "{isSingle, select, true {Ese valor es} other {Cada número incorrecto es}} {isHuge, select, true {10^{power}} other {{factor, count}}} veces más {isSmall, select, true {pequeño} other {grande}} de lo esperado. La causa puede ser una unidad sin convertir, o un factor incorrecto o ausente."
scale/kelvin: "{isSingle, select, true {Ese valor} other {Cada número incorrecto}} se desvía en 273.15, la diferencia entre kelvin y grados Celsius."
scale/rounded: "{isSingle, select, true {Ese valor es correcto, pero está redondeado} other {Los números que difieren son correctos, pero están redondeados}}. Conserva todas las cifras; redondea solo donde la tarea lo pida."
scale/truncated: Se pierde la parte decimal. `//`, `int()` y `round()` sin decimales dan números enteros; `/` conserva esa parte.
none/from-print: "`print` solo muestra un valor, y da `None`."
none/in-place-call: "{isOfList, select, true {} other {Con `inplace=True`, }}{method, code} modifica el objeto mismo y da `None`. Llámalo en una línea aparte, sin usar su resultado."
placeholder/function: "{name, code} todavía no tiene código tuyo. Reemplaza su código provisional por tu solución, y luego guarda y entrega el archivo."
result/prints-instead: "{name, code} imprime algo, pero no retorna su resultado. `print` solo muestra un valor; `return` se lo entrega a quien hizo la llamada."
result/no-return: "{name, code} no tiene un `return` propio con un valor, así que da `None`. Termina la función con `return` y el resultado."
result/returns-none-call: El `None` viene de {line}.
result/returns-none: Esta llamada terminó en {line}, que da `None`.
result/reaches-end: Esta llamada llegó al final de {name, code} sin encontrar un `return`, y por eso dio `None`. Cada camino dentro de la función necesita uno.
result/unused-parameter: "{name, code} nunca usa su parámetro {unusedParameter, code}, así que lo que le pasa la comprobación no tiene efecto."
result/global-for-parameter: La línea {line} lee {name, code}, una variable de fuera de la función. Usa ahí {unusedParameter, code}.
placeholder/value: "`...` es el código provisional de la plantilla. Reemplázalo por tu respuesta."
result/not-called: Eso es {type, select, function {la función misma} other {el método mismo}}, porque nunca se hizo la llamada. Para hacerla, pon paréntesis después del nombre{call, select, undefined {} other {, como en {call}}}.
result/defined-as-function: "`def` convirtió {name, code} en una función, pero la comprobación pide un valor con ese nombre. Guarda el valor con `=`."
result/complex: La `j` indica un número complejo. `**` da uno cuando eleva un número negativo a una potencia que no es entera.
result/list-for-generator: Una función da un generador cuando produce sus elementos con `yield`, y no en una lista.
endless/change-after-loop: "{line, capital} está después del bucle. Para formar parte de él, necesita más indentación."
endless/no-exit: Este bucle `while` no tiene `break` ni `return`, así que nunca termina.
endless/nothing-changes: Ninguna línea de este bucle `while` cambia {names, list, ni}, así que su condición sigue siendo verdadera.
endless/change-skipped: Este bucle `while` seguía ejecutándose. Lo que lee su condición solo cambia en {lines}, y una vuelta puede saltarse {count, plural, one {esa línea} other {esas líneas}}.
endless/get-closer: Revisa que cada vuelta se acerque al final.
endless/while: "Este bucle `while` seguía ejecutándose. Revisa que pueda terminar: {count, plural, =0 {¿llega alguna vez a un `break` o un `return`?} other {imprime {names, list, y} en cada vuelta, y mira si la condición se acerca a ser falsa.}}"
timeout/sleep: Estaba esperando en `sleep`. Acorta o quita la pausa.
endless/list-grows: Este bucle recorre {source, code} mientras {line} le agrega elementos, así que nunca llega al final. Agrega los elementos a otra lista.
timeout/general: Busca un bucle que nunca termina, o un trabajo que se repite muchas más veces de lo necesario.
limit/deadline: Primero acelera las partes más lentas de tu código; es muy posible que esta parte esté bien.
limit/memory: Busca una lista o un arreglo que crece sin fin, o que es mucho más grande de lo que querías.
limit/output: Busca un `print` dentro de un bucle que da muchísimas vueltas o nunca termina.
limit/disk: Busca una escritura dentro de un bucle que da muchísimas vueltas o nunca termina.
limit/processes: Usa un pool con pocos procesos, e inícialo una sola vez.
checker/unavailable: Esto no es un error de tu trabajo. Se comprobará cuando lo ejecute tu docente.
checker/failed: Probablemente no es un error tuyo, así que muéstraselo a tu docente. También puede ocurrir si tu código reemplaza partes de Python o de una biblioteca.
crash/segfault: La causa puede ser una recursión muy profunda, o un fallo dentro de una biblioteca compilada.
crash/exit: Busca una llamada a `os._exit()`, que cierra Python de inmediato.
text/case-or-spacing: "{text} aparece con otras mayúsculas o con otros espacios. Ambas cosas deben coincidir exactamente."
text/look-alike: Parece que {text} sí está.
output/in-prompt: El texto esperado está en la pregunta {prompt, brief} de `input()`, y esta comprobación no cuenta esas preguntas como salida. Muestra ese texto con `print`.
output/on-stderr: El texto esperado fue a la salida de error, como ocurre con el de `sys.exit(text)`. Muéstralo con un `print` normal.
output/on-stdout: El texto esperado se imprimió como salida normal. Usa `print(text, file=sys.stderr)`, o `sys.exit(text)` para terminar con él.
noun/characters: "{kind, select, space {un espacio} invisible {un carácter invisible} other {{text, code}}} ({codes, verbatim})"
look-alike/pair: Aquí hay {found} en lugar de {wanted}. Se parecen, pero son caracteres distintos.
look-alike/invisible: Los dos textos se ven iguales, pero solo uno tiene {characters}.
look-alike/copy: Copia el texto del enunciado.

# en/budget.yml
remedy/membership: "`in` recorre {name, brief} elemento por elemento, cada vez. Guarda esos elementos en un `set`, que encuentra cualquiera en un solo paso."
remedy/list-search: "`count` e `index` recorren {name, brief} elemento por elemento, cada vez. Haz un solo recorrido, y guarda los conteos o las posiciones en un `dict`."
remedy/list-remove: "`remove` busca en {name, brief} y desplaza los elementos siguientes, cada vez. Construye una lista nueva con los elementos que quieres conservar."
remedy/list-slice: Una rebanada (slice) de la lista {name, brief} es una copia, que se vuelve a hacer cada vez. Deja la lista entera y trabaja con una posición dentro de ella.
remedy/list-front: Agregar o quitar al principio de la lista {name, brief} desplaza todos sus demás elementos. Trabaja por el final, o usa un `collections.deque`.
remedy/list-copy: "`+` copia todo el contenido de {name, brief} cada vez. Usa su método `append` o `extend`; para agregar al principio, agrega al final e invierte el orden una sola vez al terminar."
remedy/array-copy: Esto copia todo el contenido de {name, brief} cada vez. Junta las partes en una lista, y únelas una sola vez después del bucle.
remedy/array-delete: Quitar un elemento copia todo el contenido de {name, brief} cada vez. Selecciona de una sola vez los elementos que quieres conservar, como en `a[a > 0]`.
remedy/listed-keys: Esto crea una lista a partir de {name, brief} y la recorre, cada vez. Usa `in` con el diccionario mismo, que encuentra una clave en un solo paso.
remedy/repeated-calls: "{name, brief} calcula los mismos resultados una y otra vez. Guárdalos, con `@functools.cache` o un `dict`, o constrúyelos en un bucle."
remedy/array-loop: El bucle toma los elementos del arreglo {name, brief} de uno en uno. Usa una operación de arreglos, para que NumPy trabaje con todos a la vez.
remedy/row-loop: Esto toma las filas de {name, brief} de una en una. Calcula con columnas enteras, como en `table["a"] * table["b"]`, para que pandas trabaje con todas las filas a la vez.
remedy/item-call: Las funciones `sum`, `min`, `max` y `map` de Python toman los elementos del arreglo {name, brief} de uno en uno, igual que `np.vectorize`. Calcula con el arreglo entero, como en `a * 2` o `a.sum()`.
remedy/rescan: Esto parece un solo paso, pero recorre todo el contenido de {name, brief} cada vez. Lleva un resultado acumulado de una vuelta a la siguiente, u ordena o selecciona una sola vez, fuera del bucle.
remedy/same-result: "{name, brief} recorre todos los elementos en cada vuelta, y siempre da el mismo resultado. Calcúlalo una sola vez, antes del bucle."
remedy/table-filter: Esto compara todo el contenido de {name, brief} por cada valor que buscas. `groupby` o `merge` procesa todos los valores a la vez.
remedy/whole-file: "{name, brief} carga todo el archivo a la vez. Recorre el archivo abierto, como en `for line in file:`, que lee las líneas de una en una."
remedy/throwaway-list: Esta lista se construye solo para que {name, brief} la recorra una vez. Usa un generador o el propio `range`, que da los elementos de uno en uno.
blame/repeated-calls: "{source} repite llamadas que ya se hicieron."
blame/busiest: La línea que más se ejecuta es {source}.
blame/slowest: "{n, plural, =0 {} other {Con n = {n, count}, }}{source} ocupa el {percent} % del tiempo."
blame/most-items: La línea que {how, select, copied {copia} other {lee}} más elementos es {source}.
blame/most-memory: La línea que usa más memoria es {source}.
remedy/huge-result: Esto construye algo mucho más grande que su entrada, como una tabla con todos los pares de elementos. Busca una forma que no lo necesite.
blame/allocates: De esa memoria, {source} reserva {size, bytes}.
noun/measured-amount: "{isCutShort, select, true {más de } other {}}{unit, select, bytes {{amount, bytes}} seconds {{amount, seconds}} exactBytes {{amount, count} {amount, plural, one {byte} other {bytes}}} other {{amount, count}}}"
noun/growth: "{isBeyond, select, true {`n^4` o peor} other {{growth, brief, 500}}}"
budget/steps: "{actor, select, undefined {Ejecutó} other {{actor} da el resultado correcto, pero ejecutó}} {isCutShort, select, true {más de } other {}}{amount, count} {amount, plural, one {línea} other {líneas}} de tu código; el límite es {allowed, count}."
budget/steps-symptom: ejecutó demasiadas líneas
budget/memory: "{actor, select, undefined {Llegó} other {{actor} da el resultado correcto, pero llegó}} a ocupar {peak} de memoria; el límite es {allowed}."
budget/memory-symptom: usó demasiada memoria
budget/speedup: "{actor, select, undefined {Su velocidad} other {{actor} da el resultado correcto, pero su velocidad}} es {isCutShort, select, true {menos de } other {}}{factor} veces la de {over, brief}; se pide que sea {atLeast} veces."
budget/speedup-times: Tardó {own}, y {over, brief} tardó {theirs}.
budget/speedup-symptom: no alcanza la velocidad pedida
budget/growth-figures: De n = {from, count} a n = {to, count}, {axis, select, steps {el número de líneas ejecutadas} copies {el número de elementos copiados} scans {el número de elementos recorridos} bytes {la memoria ocupada} other {el tiempo de CPU}} pasó de {first} a {last}; un crecimiento como {allowed, code} daría cerca de {expected}.
budget/growth: "{actor, select, undefined {Su} other {{actor} da el resultado correcto, pero su}} trabajo crece como {measured}; el límite es {allowed, code}."
budget/growth-symptom: crece como {measured}
budget/unfinished: "{actor, select, undefined {Seguía} other {{actor} da el resultado correcto, pero seguía}} ejecutándose después de {time, seconds} con n = {n, count}, así que no se pudo confirmar un crecimiento como {allowed, code}."
budget/unfinished-symptom: tarda demasiado con los tamaños más grandes
noun/measured-again: "{part, select, setup {la preparación de {actor}} baseline {el código de referencia para {actor}} other {{actor}}} (en otra ejecución, para medir su costo)"
noun/measured-at-size: "{part, select, setup {la preparación de {actor}} baseline {el código de referencia para {actor}} other {{actor}}} (en la medición con n = {n, count})"
budget/baseline-failed: El código de referencia es parte del ejercicio, así que avisa a tu docente.
budget/not-measured: "{actor} da el resultado correcto, pero no se pudo medir su costo: {blindSpot, select, tracer {desactiva o reemplaza el rastreo que lo mide} processes {hace su trabajo en otros procesos} other {no se obtuvo ninguna cifra}}."
budget/without-tracer: Quita `sys.settrace`, `tracemalloc` y los perfiladores del código al que llama esta comprobación.
budget/without-processes: Haz esta tarea sin `multiprocessing`.
budget/not-measured-symptom: no se pudo medir

# en/cohort.yml
cohort/graded-commit: Se calificó el commit {commit, code}.
cohort/late-commit: El commit {commit, code} llegó tarde, y no obtendría más puntos.
cohort/commit-in-time: El commit {commit, code} llegó a tiempo, y no obtendría más puntos.
cohort/worse-commit: El commit {commit, code} es más reciente, pero obtendría menos puntos.
cohort/later-work: Hay commits posteriores que cambian las respuestas, pero llegaron después de la fecha límite y no se calificaron.
return/title: Tu calificación{title, select, undefined {} other { de {title, verbatim}}}
return/of-record: Esta es la calificación que registró tu docente. Puede ser distinta de la retroalimentación automática de cada push.
return/group: Es la calificación de tu grupo. Aquí nunca se muestran los puntos ni los comentarios que son para un solo integrante.
cohort/not-graded: Esta entrega no se pudo calificar automáticamente, así que todavía no tiene puntaje.
cohort/absent: No se encontró ninguna entrega. Si hiciste una, avisa a tu docente.
cohort/no-commit: El repositorio no tiene ningún commit.
cohort/none-in-time: No hay ningún commit anterior a {before, verbatim}.
cohort/handed-in-late: La entrega tiene fecha {submitted, verbatim}, que no es anterior a {before, verbatim}.
cohort/large-files: No se descargaron los archivos guardados en Git LFS.
cohort/unpacked: Se extrajo el contenido de {archives}.
cohort/not-unpacked: "No se extrajo el contenido de {name, brief, 100}: {refusal}."
reason/archive-password: tiene contraseña
reason/no-archive: no es un archivo zip ni tar
reason/archive-files: contiene más de {most, count} archivos
reason/archive-size: contiene más de {most, bytes}
reason/damaged-archive: está dañado, o comprimido de una forma que Python no puede leer
cohort/many-archives: Se extraen como máximo {most, count} archivos comprimidos.
cohort/renamed: Se calificó {from, brief, 100} como {file, code}.
cohort/graded-folder: Se calificó la carpeta {path, code}.
cohort/no-folder: La entrega no tiene la carpeta {path, code}.
cohort/empty: La entrega está vacía.

# en/diagnosis.yml
noun/line-of-cell: la línea {line} de la celda {cell}
noun/line-in-task: la línea {line}
noun/line-in-other-file: la línea {line} de {file, code}
noun/line-with-source: "{line} ({source, brief, 80})"
edit/one-change: Un pequeño cambio en {line}{other, select, undefined {} other {, o en {other},}} daría el resultado esperado{isComplete, select, true {} other { aquí, aunque otros casos seguirían fallando}}.
edit/after-repair: Esto sigue fallando aunque se corrija {source, code}.
trace/loop-ended: El bucle de la línea {line} terminó después de {passes, count} {passes, plural, one {vuelta} other {vueltas}}.
trace/loop-did-not-run: El bucle de la línea {line} no dio ninguna vuelta{empty, select, undefined {} other {, porque {empty} no tiene elementos}}.
trace/none-stored: "El `None` viene de {line}: {method, code} modifica su objeto y da `None`. Llámalo en una línea aparte."
trace/not-called: "{line, capital} nombra una función o un método, pero no hace la llamada."
trace/reached-end: "{isAfterLoop, select, true {Después, } other {}}{name, code} llegó a su final sin encontrar un `return`, así que dio `None`."
trace/first-pass-exit: "{line, capital} terminó {isReturn, select, true {la función en la primera vuelta del bucle} other {el bucle en su primera vuelta}}{count, plural, =0 {} other {, con {values, list, y}}}."
trace/items-not-seen: Los demás elementos nunca se revisaron.
trace/no-second-pass: El bucle nunca puede llegar a una segunda vuelta.
trace/changed-in-loop: "{line, capital} modificó {over, code} mientras el bucle de la línea {loopLine} recorría sus elementos. Por eso el bucle se saltó algunos: solo vio {passes} de {items}."
trace/stub: Tu código llama a {name, code}, que da {value, code} sean cuales sean sus argumentos. ¿Está terminada esa función?
edit/deciding-condition: "{line, capital} resultó {wasTrue, select, true {verdadera} other {falsa}}{count, plural, =0 {} other {, con {values, list, y}}}. Si hubiera sido {wasTrue, select, true {falsa} other {verdadera}}, esta comprobación habría pasado."
edit/tested-value: "{line, capital} decidió esa respuesta."
edit/condition-or-value: "El error puede estar en esta condición, en un valor que ella usa o en un caso que falta."
bad-value/replaced: "{name, code} era {part, select, function {una función} other {{kind}}} hasta que {line} le dio otro valor a ese nombre. {user, capital} todavía lo usa como antes."
bad-value/key-lost: "{name, code} tenía la columna o clave {part, code} hasta que se ejecutó {line} y {user} la pide después."
bad-value/misread: "{line, capital} leyó esta tabla y llamó {part, code} a su primera columna. Mira el inicio del archivo: ¿qué signo separa los valores y qué línea tiene los nombres?"
bad-value/emptied: "{line, capital} no seleccionó nada, así que {name, code} no tiene elementos. Compara lo que busca con los valores que hay."
bad-value/path: "Esa ruta viene de {line} y {user} solo la usa."
bad-value/never-set: "Ninguna rama de {line} le dio un valor a {name, code} con esta entrada, y {user} lo necesita."
trace/still-none: "{name, code} todavía tiene el `None` que recibió en {line}."
trace/answer-elsewhere: "{kind, select, compared {{line, capital} solo compara; un único `=` guarda un valor.} earlier {Esa línea se ejecuta después de {line} y reemplaza su valor.} later {{line, capital} no cambió eso: nunca se ejecutó, o está dentro de una función.} other {{line, capital} asigna un nombre parecido. Si esa es tu respuesta, cambia ese nombre por {name, code}.}}"
trace/no-branch-taken: Ninguna rama se ocupó de esta entrada.
trace/no-branch: "Ninguna rama se ocupó de esta entrada: {line} resultó falsa, igual que cualquier `elif` debajo de ella. No hay `else`."
trace/wrong-file: "{line, capital} escribe ese archivo otra vez, después de que lo hizo una línea anterior."
trace/reordered: "{line, capital} influye en el orden de los elementos."
trace/never-changed: "{line, capital} nunca dejó que se ejecutaran las líneas de su bloque, así que {name, code} conservó su primer valor."
trace/replaced: "En una vuelta anterior del bucle, {name, code} tenía el valor esperado. {line, capital} lo reemplazó en una vuelta posterior."
trace/origin: "{line, capital} {isTest, select, true {decidió qué pasos produjeron} other {produjo}} {isPrinted, select, true {esa parte de la salida} other {este valor}}."
trace/there-or-missing: "El error puede estar ahí, o puede faltar un paso."
trace/idle-call: "La llamada a {name, code} terminó en {line} sin cambiar {expression, brief, 60}. ¿Debería cambiarlo?"
trace/unchanged: "Ninguna línea posterior cambió {name, code} antes de que se usara."
trace/skipped: "{line, capital} tiene las palabras esperadas, pero nunca se ejecutó."
noun/lines-of-cell: las líneas {lines, list, y} de la celda {cell}
noun/line-range: "{first} a {last}"
trace/other-numbers: "El resultado también depende del código de {count, plural, one {la línea} other {las líneas}} {lines, list, y}."
trace/other-lines: "El resultado también depende de {lines, list, y}."
trace/any-or-missing: "El error puede estar en cualquiera de estas líneas, o puede faltar un paso."
trace/wording: "{kind, select, words {Las palabras de {line} no son las del texto esperado} digits {{line, capital} muestra el número correcto, pero con más o menos cifras de las esperadas} other {{line, capital} tiene las palabras y los números correctos, pero sus espacios, su puntuación o sus mayúsculas no son los del texto esperado}}."
trace/unprintable: Ninguna línea de tu código puede imprimir {word, code}.
trace/printed-instead: "{line, capital} imprimió {text, brief, 60} con esta entrada."
trace/output-ends: "La salida termina con lo que imprimió {line}."
trace/missing-before: "Falta {isEmpty, select, true {una línea vacía} other {una línea}} antes de lo que imprimió {line}."
trace/empty-line: "{line, capital} imprimió una línea vacía donde no se espera ninguna."
trace/led-there: "{line, capital} inicia las condiciones que llevaron hasta ahí."
trace/similar-text: "{line, capital} tiene el texto más parecido."
trace/needs-branch: ¿Necesita esta entrada una rama propia?
trace/surplus-output: "{line, capital} imprimió algo que no se pide. Sin eso, la salida sería correcta. ¿Debe ejecutarse esa línea aquí?"
trace/other-name: "{line, capital} usa el nombre {near, code}, pero la comprobación busca {name, code}."
trace/set-elsewhere: "{line, capital} asigna {name, code}, pero eso no está en el valor que mira la comprobación. ¿Es esa la variable correcta? ¿Se reemplaza después?"
trace/never-set: "{line, capital} produjo este valor, que no tiene la columna o clave {name, code}. El error puede estar ahí o antes, o puede faltar un paso."
trace/wrong-element: "{line, capital} fue la última en escribir el elemento incorrecto {path, code} de {name, code}."
trace/surplus-columns: "{line, capital} {isAdded, select, true {agregó la columna {column, code}, que} other {construyó la tabla, y su columna {column, code}}} no se pide."
edit/none-stored: "{part, brief, 80} modifica su objeto y da `None`, y esta línea usa ese `None`."
edit/result-dropped: "{part, brief, 80} da un resultado, pero esta línea no hace nada con él."
edit/print-for-return: "`print` solo muestra un valor; `return` se lo entrega a quien hizo la llamada."
edit/missing-self: "{part, brief, 80} es ahí una variable local, así que el objeto no conserva su valor."
edit/shared-value: Python crea ahí {part, brief, 80} una sola vez, así que todos los usos comparten ese valor, con todo lo que se le haya agregado.
edit/return-value: ¿Qué debe retornar la función en este caso?
edit/missing-return: ¿Qué debe retornar la función cuando pasa de esta línea?
edit/missing-call: "{part, brief, 80} no es una llamada: una llamada necesita paréntesis."
edit/mask-not-applied: "{part, brief, 80} solo da `True` o `False` para cada elemento. Nada usa eso para seleccionar los elementos."
edit/item-for-list: En {part, brief, 80}, revisa qué valor es un solo elemento y cuál es una lista.
edit/overwritten: Esa línea sobrescribe {part, brief, 80}, y la siguiente todavía necesita el valor anterior.
edit/copy: Esta línea usa {part, brief, 80} directamente, y no una copia, así que al cambiar uno cambia el otro.
edit/comparison: "El cambio está en la comparación {part, brief, 80}."
edit/empty-test: "{part, brief, 80} no reconoce todos los valores vacíos, como el de este caso."
edit/dedent: "El cambio está en la indentación de esa línea. ¿Debe ir dentro del bloque en el que está?"
edit/indent: "El cambio está en la indentación de esa línea. ¿Debe ir dentro del bloque de arriba?"
edit/missing-else: Esa línea se ejecuta tanto si el `if` de arriba es verdadero como si es falso. ¿Debe ser así?
edit/move-before-loop: Esa línea se vuelve a ejecutar en cada vuelta de su bucle. ¿Cuántas veces debe ejecutarse?
edit/move-into-loop: Esa línea se ejecuta una sola vez, antes del bucle de abajo. ¿Cuántas veces debe ejecutarse?
edit/exception-class: Esa línea solo captura {part, brief, 80}. ¿Qué otra excepción se puede lanzar ahí?
edit/argument: "El cambio está en las opciones de la llamada: {part, brief, 80}."
edit/print-space: "`print` pone un espacio entre los valores separados por una coma."
edit/function: ¿Hace {part, brief, 80} lo que necesitas aquí?
edit/brackets: "El cambio está en el orden en que Python calcula {part, brief, 80}."
edit/off-by-one: ¿Le sobra o le falta uno a algún número de {part, brief, 80}?
edit/old-value-lost: Esa línea reemplaza el valor anterior. ¿Todavía se necesita ese valor?
edit/operator: "El cambio está en un operador de {part, brief, 80}."
edit/logic: "El cambio está en la lógica de {part, brief, 80}. ¿Cuándo debe cumplirse?"
edit/variable: ¿Es {part, brief, 80} el valor que quieres usar aquí?
edit/constant: "El cambio está en el valor fijo de {part, brief, 80}."
edit/keyword: ¿Hace {part, brief, 80} lo que necesitas aquí?
edit/conversion: ¿Hay que convertir o preparar {part, brief, 80} antes de usar su valor aquí?
edit/operand-order: "El cambio está en el orden de los valores en {part, brief, 80}."
edit/statement-order: "El cambio está en el orden de esta sentencia y la siguiente."
edit/surplus-part: ¿Hacen falta todas las partes de {part, brief, 80}?
edit/missing-update: Dentro de este bucle, ¿qué debería acercar su condición a ser falsa?
edit/missing-break: El bucle continúa después de esta línea. ¿Debe ser así?
edit/surplus-statement: ¿Hace falta esta sentencia?
edit/empty-case: ¿Qué debe pasar cuando {part, brief} no tiene elementos o es cero, como aquí?

# en/exception-advice.yml
noun/quoted-line: la línea {line} ({source, brief, 60})
noun/line-numbers: "{count, plural, one {la línea} other {las líneas}} {lines, list, y}"
noun/kind-of-operand: "{type, select, list {una lista} tuple {una tupla} dict {un diccionario} set {un conjunto} str {texto} ndarray {un arreglo} Series {una Series} DataFrame {un DataFrame} range {un rango} other {de tipo {type, code}}}"
noun/some-number: un número
noun/this-number: el número {value, code}
advice/set-on-line: Recibe su valor en {line}.
attribute/use-len: Para contar sus elementos, usa `len(...)`.
attribute/use-append: Para agregar un elemento a una lista, usa `.append(...)`.
attribute/use-add: Para agregar un elemento a un conjunto, usa `.add(...)`.
attribute/use-function: "Eso es una función: la lista va entre sus paréntesis."
attribute/use-array: Los arreglos de NumPy sí lo tienen, y `np.array(...)` convierte una lista en un arreglo.
attribute/misspelt-init: El método que inicializa un objeto debe escribirse `__init__`, con dos guiones bajos a cada lado.
attribute/no-method: Define {name, code} con `def`, indentado dentro de la clase.
attribute/not-set: Un atributo solo existe después de que se ejecuta una línea como {example, code}. Si lo asigna un método, primero hay que llamar a ese método.
attribute/parent-not-initialised: Este atributo se asigna en el `__init__` de {base, code}, y el `__init__` de la subclase reemplaza a ese. Llama al de la clase base desde el de la subclase, con `super().__init__(...)`.
attribute/private-elsewhere: Solo se puede acceder a {short} dentro de la clase {home, code}. Fuera de ella, usa una propiedad o un método de esa clase.
attribute/private: La clase {home, code} guarda este valor como {short}, con dos guiones bajos.
advice/did-you-mean: ¿Quisiste decir {near, code}?
attribute/assigned-backwards: "`=` guarda de derecha a izquierda, así que escribe {example, code}."
attribute/unchangeable: "Aquí {operand, code} es {kind}, que no se puede modificar, así que no tiene {name, code}. Una lista sí se puede modificar: {example, code} crea una con los mismos elementos."
attribute/other-type: Aquí {operand, code} es {kind}, que no tiene {name, code}.
call/column-is-method: "{method, code} es un método de todo DataFrame. Para tu columna, escribe {example, code}."
call/assigned-without-call: Aquí {source, code} es una función, porque {line} no la llama.
call/add-brackets: Para obtener su resultado, escribe {example, code}.
call/def-does-not-fit: Los parámetros de tu línea `def` no encajan con esta llamada. Compara su cantidad, su orden y sus nombres con el enunciado.
call/removed-keyword: La opción {keyword, code} se eliminó de {name, code}, aunque todavía aparece en tutoriales antiguos. {count, plural, =0 {Quítala.} other {En su lugar, usa {replacements, list, o}.}}
call/unknown-keyword: La función a la que llama esta línea no tiene la opción {keyword, code} en la versión instalada aquí. Consulta sus opciones con `help` o en su documentación.
call/library-does-not-fit: Esta llamada no encaja con la función de la biblioteca. Consulta sus parámetros con `help` o en su documentación.{isTooMany, select, true { Algunas opciones deben darse por su nombre, como en `name=value`.} other {}}
call/arguments-do-not-fit: Esta llamada no encaja con los parámetros de la función. Compara su cantidad, su orden y sus nombres con la línea `def`.
call/square-brackets: "{operand, code} es una función, y se llama con paréntesis: {example, code}. Los corchetes eligen un elemento."
call/not-called: Aquí se usa una función o un método sin hacer la llamada. Si quieres su resultado, pon paréntesis después de su nombre, como en `values.mean()`. Si quieres una variable, dale primero un nombre propio y un valor.
call/round-brackets: "{operand, code} es {kind}, y los paréntesis llaman a una función. Para elegir un elemento, usa corchetes: {example, code}."
call/number: Aquí {operand, code} es {kind}, y los paréntesis que le siguen intentan hacer una llamada. Para multiplicar, escribe `*`. Si querías usar una función con ese nombre, cambia el nombre de la variable.
call/general: Los paréntesis llaman a una función, y el valor que está antes de ellos no lo es. Un atributo como `.shape` no lleva paréntesis, un elemento lleva corchetes, y un producto lleva `*`.
call/endless-recursion: La función se llama a sí misma sin parar. Necesita un caso que retorne sin otra llamada, y cada llamada debe acercarse a ese caso.
class/no-operator: Para esto, {owner, code} necesita un método {method, code}. Si lo escribiste, revisa que tenga dos guiones bajos a cada lado y que esté indentado dentro de la clase.
class/no-self: "Python le pasa a un método su objeto como primer argumento. Agrega `self` como primer parámetro: {example, code}."
class/self-passed-to-super: "`super()` ya pasa `self` por su cuenta. Quítalo de la llamada."
class/super-not-called: "`super` necesita sus propios paréntesis: `super().__init__(...)`."
class/no-init: "{name, code} no tiene un método `__init__` que reciba los argumentos. Revisa que esté bien escrito, con dos guiones bajos a cada lado, y que esté indentado dentro de la clase."
class/no-object: El método se llamó sobre la clase misma. Primero crea un objeto, con paréntesis después del nombre de la clase.
class/str-not-text: "{example, code} debe retornar texto con `return`, y no imprimirlo."
class/no-setter: Si esta propiedad es tuya, necesita un método debajo de {example, code}, que también debe llamarse {name, code}.
class/property-calls-itself: Una propiedad que usa su propio nombre se llama a sí misma sin fin. Guarda el valor con otro nombre, como `self._value`.
empty/other-type: La línea {line} compara {tested, code} con {against, code}, pero {value, code} no es igual a {against, code}. {example, code} se cumple en ambos casos.
empty/in-recursion: La función se llamó a sí misma con ese valor, así que revisa el caso en el que deja de llamarse.
empty/handle-before-line: "Averigua por qué no tiene elementos. Si eso es válido, trata ese caso antes de que esta línea use el valor."
advice/takes-items-out: "{line, capital} le quita elementos."
empty/check-loop: Revisa cuántas vueltas da el bucle de la línea {loopLine}.
list/item-for-list: "{operator, code} une {type, select, tuple {una tupla solo con otra tupla} other {una lista solo con otra lista}}, y {item, code} es {kind, select, undefined {un solo valor} other {{kind}}}."
list/write-tuple: "Una tupla de un solo elemento necesita una coma: {example, code}."
list/write-append: Para agregar un elemento, escribe {example, code}.
list/write-list: Para crear una lista de un solo elemento, escribe {example, code}.
unpack/dictionary: Un bucle sobre un diccionario solo da sus claves. Para tener claves y valores, recorre {example, code}.
list/number-for-list: Aquí {operand, code} es {kind}, y la línea {line} usa ese valor como si tuviera elementos, igual que una lista.
empty/no-extreme: Aquí {items, code} no tiene elementos, así que no tiene {name, select, max {máximo} other {mínimo}}.
empty/no-extreme-here: Lo que recibe aquí {name, select, max {`max()` está vacío, así que no tiene máximo} other {`min()` está vacío, así que no tiene mínimo}}. Averigua por qué no tiene elementos, o trata primero ese caso.
empty/pop: Aquí {operand, code} no tiene elementos, así que no hay nada que sacar.
list/item-not-found: "{name, code} busca un elemento por su valor, y {value, code} no está en {operand, code}, que aquí es {items, code}."
list/item-not-found-here: "`remove` e `index` buscan un elemento por su valor, y este no está. Con `in` puedes saber si está."
list/with-tuple: No se puede unir una lista con una tupla, y aquí {operand, code} es {kind}. Usa corchetes en ambas, o paréntesis en ambas.
list/arithmetic: "{list, code} es una lista y {operand, code} es {kind}, así que {name, code} no puede combinar esos valores."
list/use-loop-or-array: Para calcular con cada elemento, usa un bucle o un arreglo de NumPy. Para obtener un solo número, toma un elemento o usa una función como `sum`.
list/extend-with-item: "`extend` y `list()` necesitan varios elementos. Para agregar uno solo a una lista, usa `append`."
loop/over-number: Un bucle `for` necesita elementos que recorrer, y {operand, code} es {kind}. Para contar hasta ese valor, recorre {example, code}.
loop/range-of-list: "`range` necesita un número, y {operand, code} es {kind}. Para obtener sus posiciones, escribe ahí {example, code}."
loop/over-type: "{type, code} es el nombre de un tipo, y no una de tus variables."
loop/name-of-parameter: Tu parámetro se llama {name, code}.
loop/changes-its-items: El bucle modifica lo que está recorriendo. Recorre una copia, como `list(items)`.
unpack/general: La cantidad de nombres a la izquierda de `=`, o después de `for`, debe ser igual a la cantidad de valores.
list/general: Esta línea necesita varios elementos, como una lista, y recibe un solo número.
file/chdir: Esa carpeta no existe aquí. Quita esta línea y usa rutas dentro del ejercicio.
file/no-folder: La carpeta donde se quiere escribir no existe; git no guarda carpetas vacías. Créala en tu código, con `os.makedirs(folder, exist_ok=True)`.
file/absolute-path: "Esa ruta solo existe {isColab, select, true {en Colab} other {en tu computadora}}. Usa una ruta dentro del ejercicio{meant, select, undefined {, y entrega el archivo con tu código} other {: {meant}}}."
file/backslash: La barra invertida solo separa carpetas en Windows; la barra normal funciona en todas partes. Escribe {path}.
file/other-case: El archivo se llama {meant}. Aquí importan las mayúsculas y las minúsculas, aunque quizá en tu computadora no.
file/similar-name: ¿Quisiste decir {meant}?
file/closed: Aquí el archivo ya está cerrado. Un bloque `with` lo cierra al terminar, así que indenta esta línea para que quede dentro del bloque.
file/other-mode: 'El archivo se abrió en otro modo: `"r"` lee, `"w"` sobrescribe y `"a"` agrega al final.'
file/workbook-as-text: Un libro de Excel no es un archivo de texto. Léelo con `pd.read_excel`.
file/other-encoding: El archivo está guardado con otra codificación. Indícala al abrirlo, por ejemplo con `encoding="cp1252"`.
file/no-sheet: No se escribió ninguna hoja en este bloque `with`, seguramente porque antes falló una de sus líneas. Corrige los otros errores, y luego ejecuta las líneas del bloque de una en una.
import/misspelt-folder: Existe la carpeta {folder, brief}. Su nombre debe coincidir exactamente con el `import`, también en mayúsculas y minúsculas.
import/folder-elsewhere: Existe la carpeta {folder, brief}, pero Python no busca ahí. Muévela {isTest, select, true {al nivel superior de la carpeta del ejercicio} other {a la misma carpeta que {importer, brief}}}.
import/from-inside-folder: Existe la carpeta {folder, brief}, pero {importer, brief} se ejecuta desde dentro de ella, y desde ahí Python no ve la carpeta misma.
import/leave-out-folder: Para importar un archivo de la misma carpeta, quita {prefix, code}.
import/hidden-by-file: Tu archivo {file, brief} oculta el módulo {name, code} de Python. Ponle otro nombre a tu archivo.
import/colab: "`google.colab` solo existe en Colab. Quita estas líneas, y lee los archivos desde la carpeta del ejercicio."
import/with-ending: "Un `import` no lleva el `.py`: escribe {module, code}."
import/file-elsewhere: "Existe {file, brief}{isSameName, select, true {, pero Python no busca en esa carpeta para este `import`.} other {. Si te refieres a ese archivo, su nombre y el del `import` deben coincidir exactamente.}}"
import/not-installed: El paquete {name, code} {hasRequirements, select, true {no está entre los requisitos de este ejercicio, así que no está instalado aquí} other {no está instalado en el Python que ejecutó esta comprobación}}. Resuelve la tarea sin él, o pide a tu docente que lo agregue. Si es un archivo tuyo, entrégalo también.
index/item-as-position: El bucle le da a {index, code} cada elemento de {items, code}, y no su posición. Aquí {index, code} es {value, code}, así que úsalo tal cual. Para obtener las posiciones, recorre {example, code}.
noun/number-of-items: "{length, count} {unit, select, row {{length, plural, one {fila} other {filas}}} str {{length, plural, one {carácter} other {caracteres}}} other {{length, plural, one {elemento} other {elementos}}}}"
index/list-shrank: "{line, capital} acorta la lista mientras el bucle de la línea {loopLine} sigue contando. Ahora {items, code} tiene {size}, y la posición {position} no existe. Junta en una lista nueva los elementos que quieres conservar."
index/past-the-end: "{items, code} tiene {size}, así que {isFromEnd, select, true {contando desde el final se llega hasta {last}} other {su última posición es {last}}}, pero {index, select, undefined {esta línea pide la posición {position}} other {aquí {index} es {position}}}."
index/starts-at-zero: Las posiciones empiezan en 0.
index/check-loop-end: Revisa dónde termina el bucle de la línea {loopLine}.
index/pop-takes-position: "`pop` recibe una posición, y no un elemento: {items, code} tiene {size}, y aquí {index, code} es {position}. Para sacar un elemento por su valor, usa `remove`."
key/misspelt: "Aquí no existe esa clave o columna. ¿Quisiste decir {near, code}? Si está bien escrita, una línea anterior la quitó o nunca la asignó."
index/empty: Aquí {items, code} no tiene elementos, así que no hay nada en ninguna posición.
index/general: Esta línea pide una posición que no existe. La última posición es la longitud menos 1, así que imprime la posición y la longitud.
index/not-a-position: "{operand, code} es {kind}, así que sus elementos se eligen con un número entero, pero {other, code} es {otherKind}."
key/first-use: "{owner, code} todavía no tiene una entrada para {value, code}, y esta línea lee el valor anterior antes de cambiarlo. Dale un primer valor a cada clave nueva."
key/position-for-label: Los corchetes de {type, select, Series {una Series buscan una etiqueta, y {owner, code} no tiene la etiqueta} other {un DataFrame buscan una etiqueta, y {owner, code} no tiene la columna}} {key, code}. Para elegir por posición, usa `.iloc[...]`.
key/absent: Aquí {owner, code} es {value, code}, que no tiene la clave {key, code}. Revisa las líneas que guardan y quitan sus claves, y qué clave se pide.
key/general: No existe esa clave o columna. Imprime las que existen, y compara cómo se escriben, incluidas las mayúsculas.
unbound/read-too-early: "{name, code} se lee antes de tener un valor."
unbound/empty-loop: "{name, code} solo recibe su valor en el bucle de la línea {loopLine}, y ese bucle no se ejecutó: aquí {items, code} no tiene elementos."
unbound/handle-empty: Ocúpate del caso vacío antes del bucle.
unbound/hides-function: Esta función tiene una variable {name, code}, que oculta la función del mismo nombre. Ponle otro nombre a la variable.
unbound/compared: "`==` solo compara. Para darle un valor a {name, code}, escribe un solo `=`."
unbound/own-loop-variable: "{name, code} es la variable de este mismo bucle, así que todavía no tiene valor en la parte que sigue a `in`."
unbound/global: La función le asigna un valor en {lines}, así que es una variable nueva, y no la variable {name, code} de afuera. Dale un primer valor dentro de la función, o pásala como argumento.
unbound/not-reached: Recibe su valor en {lines}, pero esta llamada no pasó por ahí. Necesita un valor en cada camino dentro de la función.
unbound/no-first-value: Dale un primer valor {loopLine, select, undefined {antes de esta línea} other {antes del bucle de la línea {loopLine}}}.
check-name/not-visible: "{name, code} es una variable de la comprobación, y tu código no puede verla."
check-name/for-self: "Dentro de un método, el objeto se llama `self`: escribe `self` en lugar de {name, code}."
check-name/for-parameter: Tu función recibe ese valor en su parámetro {parameters, list, o}, así que escribe aquí {parameters, list, o}.
check-name/not-imported: La comprobación importa {name, code} para sí misma, pero tu archivo necesita su propia importación. Agrega {importLine, code} al principio de tu código.
name/unused-parameter: Aquí nada se llama {name, code}, y {count, plural, one {el parámetro {unused, list, y} nunca se usa} other {los parámetros {unused, list, y} nunca se usan}}. ¿Quisiste decir {unused, list, o}?
name/unused-loop-variable: Aquí nada se llama {name, code}, y {count, plural, one {la variable del bucle {unused, list, y} nunca se usa} other {las variables del bucle {unused, list, y} nunca se usan}}. ¿Quisiste decir {unused, list, o}?
name/get-ipython: Esta línea quedó de un notebook, y solo funciona ahí. Quítala de tu script.
name/no-self: "`self` solo existe dentro de un método, y debe ser su primer parámetro: `def name(self, ...)`."
name/constant: En Python se escribe {constant, code}.
name/on-self: "{name, code} pertenece al objeto, así que escribe {example, code}."
name/not-imported: Agrega {statement, code} al principio de tu código.
name/method-as-function: "{name, code} es un método. Escribe primero el valor y luego un punto: {example, code}."
name/no-such-function: No existe ninguna función {name, code} cuando se ejecuta esta línea. Defínela en tu archivo, o impórtala. Una función que escribiste en otro lugar no está disponible aquí.
name/unquoted-text: Si quieres decir el texto {example, code}, ponlo entre comillas. Sin ellas, es el nombre de una variable.
check-name/other: Una función recibe sus valores por medio de sus parámetros.
name/local-elsewhere: "{name, code} es una variable de la función {localOf, code}, y solo existe dentro de ella. Los valores entran a una función como argumentos, y salen con `return`."
name/set-later: "{name, code} recibe su valor en la línea {line}, que en este momento no se ha ejecutado."
name/undefined: Cuando se ejecuta esta línea, nada le ha dado un valor a {name, code}.
name/hides-builtin: Le pusiste el nombre {name, code} a un valor tuyo, y eso oculta {example, code} de Python. Ponle otro nombre a tu variable.
none/from-get: "`.get()` da `None` cuando la clave no está."
none/from-search: Un patrón que no coincide da `None`.
none/from-function: Una función da `None` cuando termina sin un `return` que tenga un valor.
none/assigned-in-place-call: "{source, code} es `None` a causa de {line}."
none/assigned-result: "{source, code} es `None`, que es lo que retornó {value, code} en la línea {line}."
none/passed-in: Aquí un valor es `None`, y es esta comprobación la que lo pasa. Mira qué dice el enunciado sobre ese caso.
none/variable: Aquí {operand, code} es `None`.
none/parameter: La función fue llamada así. Mira qué dice el enunciado sobre ese caso.
none/part: Averigua por qué. Si puede ser `None`, trata ese caso antes de esta línea.
none/find-source: Averigua dónde recibe ese valor.
none/call-result: "{call, code} retornó `None`."
none/general: Aquí un valor es `None`. Eso es lo que da una función sin `return`, y también métodos como `.sort()` y `.append()`.
program/runs-at-import: Tu archivo se importa, y eso ejecuta todas las líneas que están fuera de una función. Pon esas líneas, con indentación, debajo de `if __name__ == "__main__":`.
placeholder/top-level: Esta línea es el código provisional de la plantilla. Reemplázala por tu solución.
class/calls-abstract: El método {name, code} de la clase base solo lanza este error. Calcula el resultado en tu propio {name, code}, sin llamar al otro.
class/not-overridden: "{owner, code} no sobrescribe {name}, así que se ejecutó el método de la clase base. No cambies ese; define {name} en la subclase, exactamente con este nombre."
placeholder/comparison: Si esta línea es código provisional, reemplázala por tu solución. Para rechazar una comparación, escribe `return NotImplemented`, sin `raise` ni `Error`.
placeholder/raises: "{name, code} todavía no tiene código tuyo, o ninguno que retorne antes de este código provisional. Reemplaza esta línea por tu solución, y luego guarda y entrega el archivo."
raise/not-implemented: "`NotImplemented` es un valor, y no una excepción. Escribe `return NotImplemented`."
raise/not-a-class: "{name, code} no es una excepción. Defínela como una clase que herede de una, como en {example, code}."
raise/bare-text: '`raise` necesita una excepción, con el texto dentro: `raise ValueError("text")`.'
input/too-often-at-import: Tu archivo llama a `input()` más veces que respuestas tiene la comprobación. Pide solo lo que dice el enunciado. Las líneas que solo prueban tus funciones van debajo de `if __name__ == "__main__":`.
input/at-import: "`input()` se ejecuta antes de cualquier comprobación, cuando nadie puede responder."
input/loop-goes-on: Tu código llama a `input()` más veces que respuestas tiene la comprobación. ¿Debería haber terminado ya el bucle de la línea {line}, o tu código pide algo que el enunciado no dice?
input/too-often: Tu código llama a `input()` más veces que respuestas tiene la comprobación. Pide solo lo que dice el enunciado; una función recibe sus valores por medio de sus parámetros.
program/exit: "`exit()` termina todo el programa. Para salir de una función, usa `return`."
program/missing-argument: El programa se inició con menos argumentos de los que lee esta línea. `sys.argv[1]` es el primero.
program/name-as-argument: "`sys.argv[0]` es el nombre del script. El primer argumento es `sys.argv[1]`."
program/late-magic: Un comando mágico con `%%` debe ser la primera línea de su celda, incluso antes de cualquier comentario.
machine/no-network: Las comprobaciones se ejecutan sin red, así que aquí no se puede descargar nada. Lee los datos de un archivo de la carpeta del ejercicio. Si la tarea pide una descarga, avisa a tu docente.
machine/no-screen: El corrector no tiene pantalla para una ventana. Ábrela solo debajo de `if __name__ == "__main__":`, y deja tus cálculos en funciones que no la necesiten.
machine/no-locale: La computadora que comprueba tu trabajo no tiene esta configuración regional. Quita la llamada, y escribe por tu cuenta el formato de los números y las fechas.
advice/removed: "{old, code} se eliminó, aunque todavía aparece en tutoriales antiguos. En su lugar, usa {replacements, list, o}."
syntax/merge-conflict: Esta línea quedó de un conflicto de fusión (merge) de git. Conserva la versión que quieras, y borra las líneas con `<<<<<<<`, `=======` y `>>>>>>>`.
syntax/console-prompt: "`>>>` es el indicador de la consola de Python. No lo pongas en tu archivo."
syntax/magic: Las líneas que empiezan con `!` o `%` solo funcionan en un notebook. Quita esta de tu script.
syntax/pip-command: Esto es un comando para la terminal, y no Python. Quítalo; el ejercicio instala sus paquetes por su cuenta.
syntax/backslash: Dentro de un texto, la barra invertida inicia un carácter especial. Escribe las rutas con barras normales, como en `data/flow.csv`.
syntax/encoding: Guarda el archivo con la codificación UTF-8; tu editor la ofrece en Guardar como o en su barra de estado.
syntax/curly-quotes: 'Estas comillas curvas vienen de un procesador de textos. Escribe comillas rectas: `"` o `''`.'
syntax/strange-character: Este carácter no es parte de Python, y probablemente llegó al copiar y pegar. Vuelve a escribir la línea a mano.
syntax/tabs: Algunas líneas están indentadas con tabulaciones y otras con espacios. Usa cuatro espacios para cada nivel.
syntax/no-block: Después de una línea que termina en `:`, al menos una línea debe tener más indentación. Escribe ahí `pass` si todavía no debe pasar nada.
syntax/extra-indent: Esta línea empieza más a la derecha que la anterior. Empiézala en el mismo lugar que las líneas que la rodean.
syntax/uneven-indent: Esta línea debe empezar justo debajo del comienzo de una línea anterior de su bloque.
syntax/open-quote: "{isTriple, select, true {Estas comillas triples no tienen pareja. Las que faltan o sobran pueden estar más arriba.} other {Aquí se abre una comilla que nunca se cierra. Un texto debe terminar con la misma comilla con la que empieza.}}"
syntax/open-bracket: Aquí se abre un paréntesis, un corchete o una llave que nunca se cierra. Cuenta los que se abren y los que se cierran a partir de esta línea.
syntax/extra-bracket: Aquí se cierra un paréntesis, un corchete o una llave que no se abrió. Cuenta los que hay hasta aquí.
syntax/print-statement: '`print` necesita paréntesis: `print("text")`.'
syntax/else-if: En Python se escribe `elif`.
syntax/else-condition: "`else` no lleva condición. Para otra condición, escribe `elif`."
syntax/assignment-in-condition: "`=` asigna un valor. Para comparar, escribe `==`."
syntax/no-colon: Una línea que inicia un bloque, como `def`, `if` o `for`, debe terminar con dos puntos.
syntax/c-operators: En Python se escribe `and` y `or`, en lugar de `&&` y `||`.
syntax/no-value: Todavía no hay nada después del `=`. Escribe ahí el valor.
syntax/note: Si esta línea es una nota y no código, ponle `#` delante.
syntax/number-touches-name: Aquí hay un número pegado a un nombre. Multiplica con `*`, como en `2 * x`; un nombre no puede empezar con un dígito.
syntax/no-comma: Hay dos valores seguidos, sin nada entre ellos. Falta una coma o un operador.
syntax/outside-function: Esta línea debe estar dentro de una función. Indéntala debajo de su `def`.
syntax/default-first: Pon los parámetros con valor por defecto después de los que no lo tienen.
syntax/keyword-first: En una llamada, pon al final los argumentos escritos como `name=value`.
syntax/bad-target: El nombre va a la izquierda de `=` y el cálculo a la derecha. Un nombre no puede tener espacios ni `-`.
type/is-text: "{operand, code} es el texto {value, code}."
type/typed-number: "{operand, code} es el texto {value, code}, porque {line} da texto aunque se escriba un número. Para calcular con él, conviértelo con `int()` o `float()`."
type/caret-for-power: En Python, una potencia se escribe con `**`, y no con `^`.
type/text-and-number: Aquí se mezclan un texto y un número.
type/convert-or-format: Para calcular con un texto, conviértelo con `float()` o `int()`. Para poner un número dentro de un texto, usa una f-string.
type/both-text: Los dos valores todavía son texto. Conviértelos en números o fechas antes de calcular con ellos.
type/text-multiplied: Los textos y las listas solo se pueden multiplicar por un número entero, que los repite.
type/convert-first: Para calcular, convierte un texto con `float()`, y una lista con `np.array()`.
type/number-for-text: "`join` y `write` solo aceptan texto. Convierte primero cada número en texto, con `str()` o una f-string."
type/write-like-print: A diferencia de `print`, `write` recibe un solo texto. Une las partes con `+` o con una f-string.
type/append-several: "`append` agrega un solo elemento. Para agregar un par como un elemento, ponle sus propios paréntesis: `append((a, b))`."
type/math-on-array: Las funciones de `math` reciben un solo número. Para un arreglo o una columna entera, usa las de NumPy, como `np.sqrt`.
type/float-for-int: Aquí se necesita un número entero. `/` siempre da un float; `//` o `int()` da un número entero.
type/unchangeable: "{type, select, str {Un texto no se puede modificar. Construye uno nuevo.} other {Una tupla no se puede modificar. Construye una nueva.}}"
type/list-as-key: Una lista no puede ser clave de un diccionario ni elemento de un conjunto. Una tupla sí.
type/not-json: JSON solo acepta valores simples de Python. Conviértelos primero con `float()`, `int()`, `str()` o `.tolist()`.
array/known-shapes: "{operand, code} tiene la forma {shape, code}, y {other, code} tiene la forma {otherShape, code}."
array/print-shapes: Imprime el `.shape` de cada uno, y revisa el eje.
convert/decimal-comma: Este número tiene coma decimal. Cámbiala primero por un punto, o pásale a pandas `decimal=","`.
convert/decimal-to-int: Este texto contiene un número decimal. Conviértelo con `float()`.
convert/not-a-number: "Este texto no es un número. {source, select, typed {Es lo que se escribió en `input()`; mira qué dice el enunciado sobre una respuesta así.} file {Si viene de un archivo, busca una línea de encabezado, un campo vacío o un separador equivocado.} other {Averigua cómo llegó aquí este texto. Luego quita lo que no sea parte del número, o trata aparte un texto así.}}"
array/truth-value: "`if`, `and` y `or` necesitan un solo valor de verdad, y aquí hay muchos. Combina las condiciones como en `(a > 0) & (b > 0)`, o usa `.any()` o `.all()`."
array/shapes: Las formas de los arreglos no son compatibles.
math/domain: Una función recibió un número para el que no está definida, como uno negativo en una raíz o un logaritmo, o uno mayor que 1 en `acos`.
zero/empty-length: Aquí {source, code} no tiene elementos, así que esta línea divide por 0.
zero/divisor: Aquí {source, code} es {shown, code}. Averigua de dónde viene ese valor, u ocúpate de ese caso antes de dividir.
zero/general: Aquí el divisor es cero. Averigua de dónde viene ese valor, u ocúpate de ese caso antes de dividir.

# en/failures.yml
failure/not-run: No se pudo ejecutar {actor}.
failure/input: Lo que se escribió con el teclado
symptom/not-run: no se ejecutó
noun/importing: la importación de {file, brief}
noun/testing: la ejecución de las pruebas de {tests, brief}
noun/loading-tests: la carga de las pruebas de {tests, brief}
noun/reading: la lectura de {actor}
noun/cell: la celda {cell}
noun/setup: la preparación de {actor}
noun/your-code: tu código
exception/raised: "{actor, capital} lanzó {exception}."
exception/another: "{actor, capital} lanzó {exception}; se esperaba que lanzara {raises, brief}."
exception/by-chance: "{actor, capital} lanzó {exception}, pero no por el motivo del que trata esta comprobación."
symptom/raised: lanzó {type, code}{source, select, undefined {} other { en {source}}}
exception/syntax: "Python no puede leer {line, select, undefined {{where}} other {la línea {line} de {where}}}: {exception}."
exception/syntax-title: Donde Python dejó de leer
exception/no-member: "{actor, select, undefined {} other {No se pudo ejecutar {actor}: }}{owner, brief} no tiene el {kind, select, method {método} other {atributo}} {name, brief}."
exception/undefined: "{actor, select, undefined {{file, capital}} other {No se pudo ejecutar {actor}: {file}}} no define {name, brief}."
symptom/missing: falta {name}
failed-cell/never-defined: "{name} nunca se definió, porque falló la celda {cell}{root, select, undefined {} other {, lo que a su vez se debe a la celda {root}}}."
failed-cell/needed: La celda {needing} necesita {name}, que nunca se definió porque falló la celda {cell}{root, select, undefined {} other {, lo que a su vez se debe a la celda {root}}}.
failed-cell/left-none: La celda {needing} usa un valor que todavía es `None`, porque falló la celda {cell}{root, select, undefined {} other {, lo que a su vez se debe a la celda {root}}}.
failed-cell/half-done: Probablemente es porque falló la celda {cell}{root, select, undefined {} other {, lo que a su vez se debe a la celda {root}}}.
obstacle/no-file: No existe el archivo {name}.
obstacle/unusable: "No se puede usar {name}: {reason}."
symptom/cannot-be-used: no se puede usar {name}
obstacle/no-cell: "{name} no tiene ninguna celda con la etiqueta o el id {tag}, después de la cual esta comprobación mira tu trabajo."
symptom/no-cell: falta la celda {tag}
stopped/time: "{actor, capital} seguía en marcha después de {limit, seconds}, y se interrumpió."
symptom/time: seguía en marcha después de {limit, seconds}, y se interrumpió
stopped/deadline: "{actor, capital} no pudo terminar, porque se agotó el tiempo para todas las comprobaciones juntas ({limit, seconds})."
symptom/deadline: no pudo terminar, porque se agotó el tiempo para todas las comprobaciones juntas ({limit, seconds})
stopped/memory: "{actor, capital} necesitó más de {limit, bytes} de memoria, y se interrumpió."
symptom/memory: necesitó más de {limit, bytes} de memoria, y se interrumpió
stopped/output: "{actor, capital} imprimió más de {limit, bytes}, y se interrumpió."
symptom/output: imprimió más de {limit, bytes}, y se interrumpió
stopped/disk: "{actor, capital} escribió más de {limit, bytes} en archivos, y se interrumpió."
symptom/disk: escribió más de {limit, bytes} en archivos, y se interrumpió
stopped/processes: "{actor, capital} inició más de {limit, count} procesos, y se interrumpió."
symptom/processes: inició más de {limit, count} procesos, y se interrumpió
stopped/unavailable: "No se pudo ejecutar {actor} en esta computadora: {reason}."
symptom/unavailable: "no se pudo ejecutar en esta computadora: {reason}"
stopped/checker: No se pudo comprobar {actor}, porque falló el propio corrector ({error, code}).
symptom/checker: no se pudo comprobar, porque falló el propio corrector ({error, code})
stopped/crash: "{actor, capital} no terminó, porque Python se cerró de golpe{ending, select, undefined {} other { ({ending})}}."
symptom/crash: no terminó, porque Python se cerró de golpe{ending, select, undefined {} other { ({ending})}}
noun/signal: la señal {signal, code}
noun/exit-code: el código de salida {exit, verbatim}
skipped/not-reached: Esto se comprueba cuando pasen las comprobaciones anteriores de su tarea.
symptom/not-reached: falló una comprobación anterior
skipped/needs: Esto se basa en la tarea {task, code}, así que se comprueba cuando esa pase.
symptom/needs: necesita {task, code}

# en/follow-through.yml
follow-through/heading: Puntos por error arrastrado
follow-through/summary: El puntaje incluye {points} por trabajo que solo falla a causa de un error en otra tarea.
follow-through/earned: "{count, plural, one {Esta comprobación solo falla a causa de un error en otra tarea. Pasa cuando se corrige ese error, así que tu trabajo aquí cuenta.} other {Estas comprobaciones solo fallan a causa de un error en otra tarea. Pasan cuando se corrige ese error, así que tu trabajo aquí cuenta.}}"
follow-through/possible: "{count, plural, one {Esta comprobación todavía puede obtener puntos cuando califique tu docente, si solo falla a causa de un error en otra tarea.} other {Estas comprobaciones todavía pueden obtener puntos cuando califique tu docente, si solo fallan a causa de un error en otra tarea.}} Para asegurarte, corrige primero la tarea anterior."
note/follow-through-deadline: El tiempo se agotó antes de revisar si cada comprobación fallida merece puntos por error arrastrado.

# en/github.yml
action/in-cell: "En la celda {cell}{line, select, undefined {} other {, línea {line}}}:"
action/failed: "Falló: {name, verbatim}"
action/cell-failed: Falló una celda
action/pass-mark: El puntaje es {score, verbatim} ({percent} %), y se necesita el {passMark} % para aprobar.
action/trial-merge: Lo que se comprobó es este commit fusionado con {branch, select, undefined {la rama base} other {{branch, code}}}, así que también cuentan los cambios más recientes de esa rama.
action/earlier-manifest: Tu docente actualizó este ejercicio, y este commit tiene una versión anterior. Ejecuta `git pull` antes de volver a entregar. Si esta nota sigue apareciendo, avisa a tu docente.
action/not-checked: Sin comprobar
action/set-up-wrongly: El ejercicio o su flujo de trabajo (workflow) no está bien configurado, así que no hay puntaje. No es un error de tus respuestas. Muéstrale este mensaje a tu docente.
action/checker-failed: El corrector no pudo terminar, así que no hay puntaje. No es un error de tus respuestas. Vuelve a ejecutar el job, y avisa a tu docente si sigue fallando.
action/commit: Commit {sha, code}
action/log: Registro
action/comment-at: La retroalimentación está en {url, verbatim}
action/superseded: Una ejecución más reciente ya comentó en el pull request, así que se conserva su comentario.
pull-request/title: Retroalimentación
pull-request/body: Cada push a este repositorio se comprueba, y la retroalimentación aparece abajo. Deja abierto este pull request, y no lo fusiones (merge).
no-comment/no-pull-request: "No se escribió el comentario del pull request: no hay ningún pull request abierto {branch, select, undefined {en el commit {commit, code}} other {desde la rama {branch, code}}}. Abre o reabre uno para recibir esta retroalimentación como comentario."
no-comment/rate-limit: "No se escribió el comentario del pull request: el token llegó al límite de solicitudes de GitHub. Vuelve a ejecutar el job más tarde."
no-comment/failing: "No se escribió el comentario del pull request: GitHub falló varias veces ({said}). Vuelve a ejecutar el job más tarde."
no-comment/locked: "No se escribió el comentario del pull request: el pull request está bloqueado. Desbloquea su conversación."
no-comment/bad-token: "No se escribió el comentario del pull request: GitHub no aceptó el `token`. Revisa que no haya vencido."
no-comment/empty-token: "No se escribió el comentario del pull request: la entrada `token` está vacía. Quítala para usar el token del propio workflow."
no-comment/refused: "No se escribió el comentario del pull request: GitHub lo rechazó ({said})."
no-comment/fork: "No se escribió el comentario del pull request: el pull request de un fork recibe un token de solo lectura. Para comentar, pasa el `report` a un workflow `workflow_run`."
no-comment/may-not-write: "No se escribió el comentario del pull request: el token no tiene permiso para escribir en pull requests ({said}). Agrega `pull-requests: write` bajo `permissions:` en el workflow."
no-comment/may-not-open: "No se escribió el comentario del pull request: el token no tiene permiso para abrir pull requests ({said}). Agrega `pull-requests: write` bajo `permissions:` en el workflow."
no-comment/may-not-branch: "No se escribió el comentario del pull request: el token no tiene permiso para crear la rama {branch, code}. Agrega `contents: write` bajo `permissions:` en el workflow. Si ya está, crea la rama por tu cuenta: {command, code}."
no-comment/no-work: "No se escribió el comentario del pull request: todavía no hay trabajo con el que abrir un pull request. Se abrirá con el próximo push."
no-comment/opening-is-off: 'No se escribió el comentario del pull request: aquí los workflows no tienen permiso para abrir pull requests. En la configuración de la organización, y luego en la del repositorio, activa Actions → General → "Allow GitHub Actions to create and approve pull requests".'
no-comment/closed: "No se escribió el comentario del pull request: el pull request de retroalimentación, el número {number}, está cerrado. Reábrelo, o abre otro."

# en/json-schema.yml
noun/wrong-form: "{thing} que no tiene la forma requerida"
noun/without-rows: "{thing} que no tiene filas, ni tiene {columns}"
symptom/without-rows: no tiene filas, ni tiene {columns}
schema/count: Hay {count, count} problemas en total.
schema/unwanted-key: "{part, capital} tiene la clave {key}, que no está permitida."
schema/missing-key: "{part, capital} no tiene la clave {key}{near, select, undefined {} other {; en su lugar tiene {near}}}."
schema/repeated: "{part, capital} contiene {value} dos veces, en la {first}.ª y la {second}.ª posición; todos los elementos deben ser distintos."
schema/size: "{part, capital} tiene {count, count} {isList, select, true {{count, plural, one {elemento} other {elementos}}} other {{count, plural, one {clave} other {claves}}}}; debe tener {isLeast, select, true {al menos} other {como máximo}} {limit, count}."
schema/choice: "{part, capital} es {value}; debe ser {allowed, list, o}{note, select, undefined {} other { ({note})}}."
schema/bound: "{part, capital} es {value}; debe ser {keyword, select, least {al menos} most {como máximo} more {mayor que} less {menor que} other {un múltiplo de}} {limit}."
schema/pattern: "{part, capital} es {value}; debe coincidir con el patrón {pattern, brief}{note, select, undefined {} other { ({note})}}."
schema/format: "{part, capital} es {value}; debe {kind, select, date {ser una fecha como `2024-03-02`} time {ser una hora con su zona horaria, como `14:30:00+00:00`} dateTime {ser una fecha y hora con su zona horaria, como `2024-03-02T14:30:00+00:00`} isoDateTime {ser una fecha y hora como `2024-03-02T14:30:00`} email {ser una dirección de correo electrónico} uri {ser una dirección que empiece con un esquema como `https://`} other {tener el formato {format, brief}}}."
schema/too-short: "{part, capital} es {value}; debe tener al menos {limit, plural, one {un carácter} other {{limit, count} caracteres}}."
schema/too-long: "{part, capital} es {value}; debe tener como máximo {limit, count} {limit, plural, one {carácter} other {caracteres}}."
schema/contains: "{part, capital} es {value}; debe contener al menos {least, count} {least, plural, one {elemento} other {elementos}}{most, select, undefined {} other {, y como máximo {most},}} del tipo requerido{note, select, undefined {} other { ({note})}}."
schema/several-forms: "{part, capital} es {value}; debe encajar en una sola de las formas permitidas, y encaja en varias{note, select, undefined {} other { ({note})}}."
schema/no-form: "{part, capital} es {value}; no encaja en ninguna de las formas permitidas{note, select, undefined {} other { ({note})}}."
schema/forbidden: "{part, capital} es {value}; eso no está permitido aquí{note, select, undefined {} other { ({note})}}."
noun/json-type: "{type, select, null {`None`} boolean {`True` o `False`} integer {un número entero} number {un número} string {texto} array {una lista} other {un diccionario}}"
noun/other-choices: alguno de otros {count, count} valores

# en/kinds.yml
dialogue/screen: La pantalla hasta ese momento{hasTyped, select, true {, con lo que se escribió entre « y »} other {}}
noun/empty-line: una línea vacía
dialogue/asked-again: "{typed, select, undefined {} other {Después de que se escribió {typed}, }}{actor} pidió otro dato; se esperaba que terminara."
symptom/asked-again: preguntó una vez de más
dialogue/asked-again-advice: Revisa cuándo deja de preguntar tu programa.
dialogue/input-loop: Esta línea lee hasta que la entrada termina, pero aquí la entrada sigue abierta. Sal del bucle después de la última línea que necesitas, o lee las líneas de una en una con `input()`.
dialogue/ended: "{typed, select, undefined {{actor} terminó; se esperaba que pidiera un dato} other {Después de que se escribió {typed}, {actor} terminó; se esperaba que volviera a preguntar}}{next, select, undefined {} other {, para poder escribir {next}}}."
symptom/ended: terminó antes de tiempo
dialogue/ask-again: Para volver a preguntar, hay que llegar otra vez a `input()`, por ejemplo en un bucle `while`.
dialogue/ask: Pregunta con `input()`. Si eso está dentro de una función, el programa también debe llamar a la función.
given/smallest: De las {total, count} entradas generadas, esta es la más pequeña que falla. Las más grandes no se probaron.
given/at-least: Fallan al menos {failed, count} de las {total, count} entradas generadas. Esta es la más pequeña.
given/only: De {total, count} {total, plural, one {entrada generada} other {entradas generadas}}, esta es la única que falla.
given/all: Fallan las {total, count} entradas generadas. Esta es la más pequeña.
given/some: Fallan {failed, count} de {total, count} entradas generadas. Esta es la más pequeña.
given/whole-call: La llamada completa
given/after-call: Esta llamada pasa cuando es la primera, pero falla después de {earlier, select, undefined {llamadas con otras entradas} other {{earlier}}}.
given/remembers: Tu código recuerda algo de una llamada a la siguiente. Busca una lista o un diccionario que sea un argumento por defecto, como en `def f(items=[])`, o que se cree fuera de la función y se modifique dentro de ella.
given/both-calls: Para verlo, ejecuta
symptom/after-call: solo falla después de otras llamadas
source/no-scope: "{file, brief} no tiene ninguna función ni clase {actor}."
source/required: En esta tarea, {actor} debe {action}. Todavía no lo hace.
source/forbidden: En esta tarea, {actor} no debe {action}. {lines, select, undefined {Eso no se pudo comprobar.} other {Lo hace en {lines}.}}
symptom/rule: "no cumplió la regla: {isForbidden, select, true {no debe} other {debe}} {action}"
noun/action: '{construct, select, loop {usar un bucle `for` o `while`} comprehension {usar una comprensión, como `[x * 2 for x in values]`} lambda {usar una `lambda`} generator {usar un generador, como el que crea `yield`} decorator {usar un decorador, que se escribe `@name` encima de un `def`} recursion {usar recursión, en la que una función se llama a sí misma} with {usar un bloque `with`} try {usar `try` y `except`} docstring {tener un docstring: una descripción entre `"""` como primera sentencia} import {importar} call {llamar a} inherits {heredar de} other {usar {construct, code}}}{name, select, undefined {} other { {name}}}'
noun/line-in-cell: la línea {line}{cell, select, undefined {} other { de la celda {cell}}}

# en/library-values.yml
noun/equal-formula: "{formula}, o una fórmula equivalente"
noun/formula: "la fórmula {formula}, que todavía tiene símbolos"
library/only-for-positive: Las dos fórmulas coinciden cuando todos los símbolos son positivos, pero no siempre. Revisa las raíces, los logaritmos y los valores absolutos.
library/rounded-formula: Las dos fórmulas son cercanas, pero no iguales. Si escribiste un número redondeado, usa el exacto, como `Rational(1, 3)` o `pi`.
noun/without-unit: "{value}, que no tiene unidad"
library/keep-unit: La respuesta necesita su unidad. Dale una unidad a cada número cuando entra en el cálculo, y consérvala hasta el final.
library/other-dimension: Tu unidad no se puede convertir a {unit, brief}, así que mide otra cosa. Sigue las unidades en cada paso del cálculo.
library/cycles: Los hercios cuentan ciclos completos, mientras que los radianes y las revoluciones miden un ángulo. Un ciclo son 2π radianes, y Pint omite ese factor al convertir. Revisa cuál de los dos pide el enunciado, y da tu respuesta en {unit, brief}.
library/no-unit: La respuesta es un número simple, sin unidad.
noun/converted: "{quantity}, que {unit, select, undefined {como número simple} other {en {unit, brief}}} {place, select, undefined {es {number}} other {tiene {number} en {place, code}}}"
noun/with-dims: un arreglo con {count, plural, one {la dimensión} other {las dimensiones}} {names}
noun/without-dims: "{value}, que no tiene dimensiones con nombre"
library/keep-dims: La respuesta es un DataArray de xarray. `.values` y `.to_numpy()` descartan sus dimensiones y sus coordenadas.
noun/without-coordinate: un arreglo sin etiquetas para {name, brief}
noun/labels: "{count, count} {count, plural, one {etiqueta} other {etiquetas}}, {labels}"
noun/with-coordinate: un arreglo cuya coordenada {name, brief} tiene {labels}
noun/with-label: un arreglo cuya {position}.ª etiqueta de {name, brief} es {label}
library/coordinate-order: Las etiquetas de {name, brief} son correctas, pero están en otro orden. `sortby` las ordena.
noun/with-value-at: un arreglo en el que {count, plural, one {difiere} other {difieren}} {count, count} de {total, count} valores, y el que está en {place, brief, 200} es {value}
reason/lazy-frame: un LazyFrame es una consulta que todavía no se ha ejecutado
library/collect: Llama a su método `.collect()` para ejecutar la consulta y obtener un DataFrame.
noun/not-sorted: "{thing} con las filas correctas, pero en otro orden"
library/sorted-by: El orden depende de {columns}. Ahí la {position}.ª fila tiene {found}; se esperaba {expected}.
library/other-direction: Tus filas están ordenadas en el sentido contrario.

# en/lint.yml
lint/found: "{tool, verbatim} encontró {count, count} {count, plural, one {cosa} other {cosas}} por corregir."
lint/each: "{count, plural, one {Cuesta} other {Cada una cuesta}} {each} {each, plural, one {punto} other {puntos}}."
lint/all-or-nothing: Esta comprobación da sus puntos cuando ya no queda nada por corregir.
lint/blocked: "{tool, verbatim} no pudo revisar tu código. Corrige esto primero."
lint/silenced: "En esta tarea, los comentarios como {tool, select, mypy {`# type: ignore`} other {`# noqa`}} no le ocultan nada a {tool, verbatim}."
lint/at: "En {places}:"
lint/rule: ({rule, verbatim})
lint/more: "{count, plural, one {Se mostrará} other {Se mostrarán}} {count, count} más cuando hayas corregido estas."
lint/annotation: "{name, verbatim} ({rule, verbatim})"
noun/linted-line: la línea {line}{cell, select, undefined {} other { de la celda {cell}}}{file, select, undefined {} other { de {file, brief}}}
reason/no-code: todavía no contiene código de Python
symptom/lint: "{tool, verbatim} encontró sobre todo {rule, code}"
lint/tools-own: "{text, verbatim}"
lint/unused-import: "{name, brief} se importa, pero nunca se usa. Quita esa importación."
lint/star-import: "{statement, brief} oculta de dónde vienen los nombres. Importa uno por uno los nombres que usas."
lint/from-star-import: "{name, brief} puede venir de un `import *`, o puede no existir. Impórtalo por su nombre."
lint/plain-f-string: Esta cadena empieza con `f`, pero no tiene llaves que rellenar. Agrégalas, o quita la `f`.
lint/is-with-value: "`is` pregunta si dos cosas son exactamente el mismo objeto. Compara los valores con `==` o `!=`."
lint/redefined: "{name, brief} se vuelve a definir antes de que se use su primera definición. Quita una de las dos, o cámbiale el nombre."
lint/undefined: El nombre {name, brief} no está definido. Revisa cómo está escrito, o defínelo o impórtalo antes.
lint/unused-variable: La variable {name, brief} recibe un valor que nunca se usa. Úsala, o quítala.
lint/mixed-indentation: La indentación mezcla tabulaciones y espacios. Usa solo espacios.
lint/several-imports: Se importan varios módulos en una sola línea. Pon cada uno en su propia línea.
lint/late-import: Esta importación está después de otro código. Muévela al principio {top, select, cell {de la celda} other {del archivo}}.
lint/long-line: La línea tiene {length, count} caracteres, y se permiten {most, count}. Divídela, o acórtala.
lint/code-after-colon: Hay código después de los dos puntos. Muévelo a su propia línea, con indentación.
lint/two-statements: Un punto y coma une dos sentencias. Pon cada una en su propia línea.
lint/semicolon: La línea termina con un punto y coma, que Python no necesita. Quítalo.
lint/equals-none: Para comparar con `None`, escribe `is None` o `is not None`.
lint/equals-true: No hace falta comparar con `True` ni con `False`. Escribe `if ready:` o `if not ready:`. Para un arreglo o una columna, escribe `mask` o `~mask`.
lint/not-in: Escribe `x not in items`, que se lee mejor que `not x in items`.
lint/equal-types: Aquí se comparan tipos con `==` o `!=`. Escribe `isinstance(x, int)`, o compáralos con `is`.
lint/bare-except: "`except:` captura todos los errores, así que también oculta los tuyos. Nombra el que esperas, como en `except ValueError:`."
lint/named-lambda: Aquí se le da un nombre a una `lambda`. Define la función con `def`.
lint/ambiguous-name: El nombre {name, brief} se confunde fácilmente con un dígito. Elige un nombre que diga lo que contiene.
lint/tabs: La indentación tiene tabulaciones. Usa cuatro espacios para cada nivel.
lint/trailing-space: Hay espacios o tabulaciones al final de la línea. Quítalos.
lint/last-line: El archivo no termina con un salto de línea. Presiona Enter después de su última línea.
lint/space-in-blank-line: La línea parece vacía, pero tiene espacios o tabulaciones. Quítalos.
lint/unknown-escape: "{escaped, brief} no tiene un significado especial en una cadena. Escribe la barra invertida dos veces, o pon `r` antes de la cadena."
lint/hides-builtin: "{name, brief} es uno de los nombres propios de Python, y tu variable lo oculta. Elige otro nombre."
lint/shared-default: Todas las llamadas comparten este valor por defecto, así que un cambio en él se mantiene en la llamada siguiente. Usa `None` como valor por defecto, y crea el valor dentro de la función.
lint/unused-loop-variable: El bucle nunca usa su variable {name, brief}. Si es a propósito, llámala `_`.
lint/unused-comparison: El resultado de esta comparación no se usa. Para darle un valor a una variable, escribe un solo `=`.
lint/unused-value: Este valor no se usa. Asígnalo, retórnalo o imprímelo; si no, quita la línea.
lint/no-docstring: Esta función no tiene docstring. Explica lo que hace entre comillas triples, justo debajo de la línea `def`.
lint/import-order: Las importaciones no tienen el orden o la disposición habitual. Pon primero los módulos de Python, luego las bibliotecas y al final los tuyos. Ordena cada grupo, y deja una línea vacía después de él.
lint/capitals: El nombre {name, brief} tiene mayúsculas. Usa minúsculas y guiones bajos, como en `total_cost`.
lint/no-hints: "{lacks, select, result {Esta función no tiene una anotación de tipo para su resultado. Agrega una, como `-> float`, o `-> None` si no retorna nada.} parameter {Un parámetro de esta función no tiene anotación de tipo. Agrega una, como en `count: int`.} other {Esta función no tiene anotaciones de tipo. Agrégalas, como en `def half(n: int) -> float:`.}}"
lint/return-type: Esto retorna un valor de tipo {actual, brief}, pero la anotación de tipo de la función dice {wanted, brief}.
lint/no-return: Esta función puede llegar a su final sin un `return`, pero su anotación de tipo promete un valor.
lint/argument-type: "{name, brief} recibe un valor de tipo {actual, brief}, donde espera {wanted, brief}."
lint/variable-type: Se guarda un valor de tipo {actual, brief} en una variable de tipo {wanted, brief}. Una variable conserva el tipo de su anotación o, si no la tiene, el de su primer valor.
lint/operand-types: "{operator, code} no funciona entre los tipos {left, brief} y {right, brief}."
lint/may-be-none: Este valor puede ser `None`, que no tiene {name, brief}. Revisa primero si es `None`.
lint/returns-none: "{name, brief} siempre retorna `None`, pero aquí se usa su resultado."
lint/no-module: El módulo {name, brief} no está entre tus archivos ni entre los paquetes de este ejercicio. Revisa su nombre.
lint/unknown-items: "mypy no puede saber qué contendrá {name, brief}. Ponle una anotación de tipo, como en `names: list[str] = []`."

# en/mismatches.yml
mismatch/expected: "{typed, select, undefined {} other {Después de que se escribió {typed}, }}{file, select, undefined {{how, select, is {{actor} es} printed {{actor} imprimió} stderr {{actor} escribió en la salida de error} message {{actor} lanzó su excepción con el mensaje} showed {{actor} mostró} drew {{actor} dibujó} gave {{actor} dio} other {{actor} retornó}}} other {Después de ejecutar {actor}, {file} contenía}} {found}; se esperaba {expected}."
mismatch/found: "{typed, select, undefined {} other {Después de que se escribió {typed}, }}{file, select, undefined {{how, select, is {{actor} es} printed {{actor} imprimió} stderr {{actor} escribió en la salida de error} message {{actor} lanzó su excepción con el mensaje} showed {{actor} mostró} drew {{actor} dibujó} gave {{actor} dio} other {{actor} retornó}}} other {Después de ejecutar {actor}, {file} contenía}} {found}."
symptom/found: "{file, select, undefined {{how, select, is {es} printed {imprimió} stderr {escribió en la salida de error} message {lanzó su excepción con el mensaje} showed {mostró} drew {dibujó} gave {dio} other {retornó}}} other {{file} contenía}} {found}"
symptom/verbatim: "{text}"
symptom/sentence: "{sentence, unstopped}"
noun/it: el resultado
noun/nothing: un texto vacío
noun/kind: "{kind, select, ndarray {un arreglo} list {una lista} tuple {una tupla} set {un conjunto} range {un rango} generator {un generador} DataFrame {un DataFrame} Series {una Series} text {un texto} table {una tabla} figure {una figura} dictionary {un diccionario} number {un número} boolean {un booleano} None {un None} other {un valor}}"
noun/object: un objeto de la clase {type, brief}
noun/kind-and-value: "{thing}, {value}"
noun/the-kind: "{kind, select, number {el número} text {el texto} list {la lista} other {el diccionario}} {value}"
noun/of-type: "{value, select, undefined {un valor} other {{value},}} de tipo {type, code}"
noun/type: el tipo {type, brief}
noun/duration: una duración de {seconds} segundos
noun/give-or-take: "{value}, con un margen de {margin, verbatim}"
noun/holder: un valor que contiene {thing}
noun/incomparable: "{thing}, que no se puede comparar: {reason}"
reason/no-attributes: no tiene atributos públicos
reason/no-value: no se obtuvo ningún valor
mismatch/opaque-advice: Si la tarea pide un objeto así, avisa a tu docente.
noun/no-answer: "`...`, que no es una respuesta"
mismatch/no-value: "{actor} no dio ningún valor."
symptom/no-value: no dio ningún valor
noun/not-compared: "algo que no se pudo comparar con lo esperado: {reason}"
reason/too-large: es demasiado grande
reason/too-slow: tardó más de {seconds} s
mismatch/not-compared-advice: Busca una salida mucho más larga de lo que pide la tarea. Si la tuya parece correcta, avisa a tu docente.
symptom/not-compared: no se pudo comparar
noun/row: la {row}.ª fila
noun/labelled-row: la fila {label, code}
noun/table-cell: "{isNamed, select, true {la columna {column}} other {la {column}.ª celda}} de {row}{inner, select, undefined {} other { (en {inner})}}"
noun/plots: la lista de gráficos
noun/plot: el gráfico n.º {plot}
noun/series: la {series}.ª serie de {plot}
noun/box-number: "{position, plural, =0 {el extremo del bigote inferior} =1 {el cuartil inferior} =2 {la mediana} =3 {el cuartil superior} other {el extremo del bigote superior}} de {whole}"
noun/grid-side: la lista de {side, select, x {columnas} other {filas}} de {whole}
noun/slice: "{isShare, select, true {la proporción} other {el nombre}} de la {slice}.ª porción de {whole}"
noun/part-of: "{part, code} de {whole}"
mismatch/part: "{part, capital} es {found}; se esperaba {expected}."
symptom/part: "{part} es {found}"
noun/other-values: "{thing} donde {count, plural, one {difiere} other {difieren}} {count, count} de {total, count} valores"
noun/other-value: "{thing} que difiere de lo esperado"
mismatch/extent: "{count, plural, one {Difiere} other {Difieren}} {count, count} de {total, count} {total, plural, one {valor} other {valores}}."
mismatch/first-missing: Lo primero que falta es {value}.
mismatch/first-extra: Lo primero que sobra es {value}.
mismatch/size: "{part, capital} tiene {count, count} {isTable, select, true {{count, plural, one {fila} other {filas}}} other {{count, plural, one {elemento} other {elementos}}}}; {expected, plural, one {se esperaba} other {se esperaban}} {expected, count}."
noun/with-size: "{thing} que tiene {count, count} {isTable, select, true {{count, plural, one {fila} other {filas}}} other {{count, plural, one {elemento} other {elementos}}}}"
noun/count: "{count, count}"
mismatch/shape: "{part, capital} tiene la forma {shape, code}; se esperaba la forma {expected, code}."
noun/with-shape: "{thing} que tiene la forma {shape, code}"
noun/shape: la forma {shape, code}
mismatch/names: "{part, capital} {missing, select, undefined {} other {no tiene {missing}{extra, select, undefined {} other {, y }}}}{extra, select, undefined {} other {tiene {extra}}}."
noun/with-names: "{thing} que {missing, select, undefined {} other {no tiene {missing}{extra, select, undefined {} other {, y }}}}{extra, select, undefined {} other {tiene {extra}}}"
noun/names: "{isExtra, select, true {de más } other {}}{kind, select, label {{count, plural, one {la etiqueta} other {las etiquetas}}} attribute {{count, plural, one {el atributo} other {los atributos}}} column {{count, plural, one {la columna} other {las columnas}}} other {{count, plural, one {la clave} other {las claves}}}} {names}"
noun/unlabelled: "{thing}, que no tiene etiquetas de fila"
noun/labelled: una Series o un DataFrame
noun/reordered: "{thing} con las etiquetas y los valores correctos, pero en otro orden"
noun/reordered-rows: las filas en otro orden
mismatch/order: El orden esperado es {order}.
noun/items: "{kind, select, line {un texto con {count, count} {count, plural, one {línea} other {líneas}}} number {un texto con {count, count} {count, plural, one {número} other {números}}} row {una tabla de {count, count} {count, plural, one {fila} other {filas}}} other {una colección de {count, count} {count, plural, one {elemento} other {elementos}}}}"
noun/other-items: "{items}, pero no con el contenido esperado{isOrderFree, select, true {, sin importar el orden} other {}}"
noun/count-in-any-order: "{count, count}, en cualquier orden"
mismatch/missing-items: "Lo que falta{isPartial, select, true {, quizá entre otras cosas} other {}}: {items}."
mismatch/extra-items: "Lo que no se esperaba, o aparece demasiadas veces: {items}."
noun/other-text: un texto que difiere del esperado, por primera vez en la línea {line, count}
mismatch/diff-title: Lo esperado (-) y lo tuyo (+){hasSpace, select, true {; · es un espacio} other {}}{hasTab, select, true {; → es una tabulación} other {}}{hasEmptyLine, select, true {; ↵ es una línea vacía} other {}}
noun/text-containing: un texto que contenga {parts}
noun/text-without: un texto sin {parts}
noun/text-matching: un texto que coincida con el patrón {pattern, brief, 200}
noun/no-number: un texto sin números
noun/text-with-number: un texto cuyo número {position, select, undefined {} other {en la {position}.ª posición }}es {number}
noun/text-with-numbers: un texto {count, plural, =0 {sin números} one {con 1 número, {numbers}} other {con {count, count} números, {numbers}}}
noun/numbers: "{count, plural, =0 {que no hubiera ninguno} other {que hubiera {count, count}: {numbers}}}"
mismatch/number: El número en la {position}.ª posición es {number}; se esperaba {expected}.
mismatch/not-run: "{actor} no se ejecutó."
noun/json: JSON
noun/not-json: algo que no es JSON
mismatch/not-json: "Lo que {actor} {how, select, stderr {escribió en la salida de error} message {dio como mensaje de su excepción} showed {mostró} other {imprimió}} no se puede leer como JSON: {reason}."
mismatch/json-advice: Imprime un solo valor JSON, con `print(json.dumps(value))`, y nada más.
mismatch/not-written: "{actor} no escribió {name}."
symptom/not-written: no escribió {name}
mismatch/handed-in-file: "El archivo {name} que entregaste no cuenta: tu código debe escribirlo cada vez que se ejecuta."
mismatch/unusable-file: "Después de ejecutar {actor}, no se pudo leer {name}: {reason}."
symptom/unusable: "{name} no se puede usar"
noun/sheet: la hoja {sheet} de {file, brief}
mismatch/no-sheet: "{actor} escribió {file, brief}, pero el archivo {reason}."
mismatch/unreadable-file: "{actor} escribió {file, brief}, pero no se puede leer como {format, select, json {JSON} table {tabla} workbook {libro de Excel} database {base de datos} other {texto}}: {reason}."
symptom/unreadable: "{file, brief} no se puede leer"
mismatch/no-plot: "{actor} no dibujó ningún gráfico con Matplotlib, Plotly ni turtle."
symptom/no-plot: no dibujó ningún gráfico
mismatch/plot-kinds: "{actor} dibujó {found, list, y}{plot, select, undefined {} other { en el gráfico n.º {plot}}}; se esperaba ver {expected, list, y}."
symptom/plot-kinds: dibujó otros tipos de series
noun/nothing-drawn: unos ejes vacíos
noun/drawn: "{kind, select, line {{count, plural, one {una línea} other {{count, count} líneas}}} scatter {{count, plural, one {un conjunto de puntos} other {{count, count} conjuntos de puntos}}} bar {{count, plural, one {un conjunto de barras} other {{count, count} conjuntos de barras}}} histogram {{count, plural, one {un histograma} other {{count, count} histogramas}}} hline {{count, plural, one {una línea horizontal} other {{count, count} líneas horizontales}}} vline {{count, plural, one {una línea vertical} other {{count, count} líneas verticales}}} box {{count, plural, one {un diagrama de caja} other {{count, count} diagramas de caja}}} image {{count, plural, one {una imagen o un mapa de calor} other {{count, count} imágenes o mapas de calor}}} contour {{count, plural, one {un gráfico de contornos} other {{count, count} gráficos de contornos}}} pie {{count, plural, one {un gráfico circular} other {{count, count} gráficos circulares}}} area {{count, plural, one {un área rellena} other {{count, count} áreas rellenas}}} other {{count, plural, one {una serie de otro tipo} other {{count, count} series de otro tipo}}}}"
mismatch/not-raised: "{actor} terminó sin ninguna excepción; se esperaba que lanzara {raises, brief}."
symptom/not-raised: no lanzó {raises, brief}
mismatch/returned-exception: Escribe `raise` en lugar de `return`.
mismatch/exit: "{actor} {found, select, undefined {no llegó a su final} other {terminó con el código de salida {found}}}; se esperaba {expected, select, undefined {otro código de salida, para indicar que falló} 0 {el código de salida 0, que indica éxito} other {el código de salida {expected}}}."
symptom/exit: "{found, select, undefined {no llegó a su final} other {terminó con el código de salida {found}}}"
mismatch/last-message: Su último mensaje fue {text, brief, 300}.
mismatch/exit-advice: Un script fija su código de salida con {call, code}.
noun/expected-raise: que lanzara {raises, brief}
noun/expected-output: la salida {value}
noun/expected-numbers: "{isOutput, select, true {una salida} other {un texto}} con los números {numbers}"
noun/expected-parts: "{isOutput, select, true {una salida} other {un texto}} con {parts, list, y}"

# en/nouns.yml
noun/list: "{items, list, y}"
noun/more: "{count, count} más"
noun/ordinal: "{count, count}"
noun/as-it-is: "{text, verbatim}"
noun/size: "{size, bytes}"

# en/points.yml
sealed/wrong: Esa no es la respuesta correcta. Esta comprobación no muestra lo que espera.
sealed/digits: Los números se redondean a {digits, count} {digits, plural, one {cifra significativa} other {cifras significativas}} antes de compararlos.
bonus/heading: Puntos extra
bonus/optional: Esto es opcional. Si no lo haces, no pierdes nada.
bonus/summary: "{hasEarned, select, true {El puntaje incluye un extra de {earned}, de un máximo de {offered}.} other {El extra opcional vale {offered}, y el puntaje no incluye nada de él.}}"
bonus/score: "{score, verbatim} extra"
bonus/name: "{name, verbatim} ({isEarned, select, true {extra} other {extra, no obtenido}})"
bonus/mark: Puntos extra
bonus/given: "{points} extra"
bonus/open: un extra de {points}, {status, select, undefined {se califica a mano} other {todavía sin calificar}}
bonus/pass-mark: El puntaje es {score, verbatim}. Para aprobar deben pasar todas las comprobaciones, y los puntos extra no reemplazan eso.
later/score: "{score, verbatim} puntos por ahora"
later/hidden: Tu calificación final también incluirá {count, count} {count, plural, one {comprobación oculta, que vale} other {comprobaciones ocultas, que valen}} {points}{bonus, select, undefined {} other { y un extra de {bonus}}}. Solo tu docente {count, plural, one {la} other {las}} ejecuta.
later/marks: Esos puntos contarán en tu calificación final.

# en/reading.yml
reason/large-file: ocupa más de {most, bytes}
reason/empty: está vacío
reason/many-cells: tiene más de {millions} millones de celdas
reason/same-column-name: su primera fila da a dos columnas el nombre {name}
reason/unnamed-columns: su primera fila deja varias columnas sin nombre
read/name-each-column: La primera fila debe darle a cada columna su propio nombre, sin ningún título encima.
reason/uneven-row: "la primera línea nombra {columns, count} {columns, plural, one {columna} other {columnas}}, pero la {nth}.ª fila debajo de ella tiene {cells, count} {cells, plural, one {celda} other {celdas}}: {row, brief}"
read/fill-each-row: Cada fila necesita una celda por cada columna, con el mismo separador entre ellas.
reason/open-quote: hay una comilla que nunca se cierra
reason/stray-quote: hay una comilla fuera de lugar cerca de la línea {line, count}
read/let-csv-quote: El módulo `csv` y el método `to_csv` de pandas ponen bien las comillas por ti.
read/python-for-json: Así es como Python muestra un valor, con sus propias comillas y palabras. `json.dumps(value)` lo convierte en JSON.
read/unfinished-json: Se corta a la mitad. ¿Se escribió todo, y se cerró el archivo?
read/several-json-values: "Hay varios valores seguidos. Un JSON es un solo valor: júntalos en una lista y escríbela una sola vez."
reason/deeply-nested: tiene más de {levels} niveles de anidación
reason/starts-with: empieza con {text, brief}
reason/goes-wrong: deja de ser válido en la línea {line, count}, en {text, brief}
reason/large-archive: descomprimido ocupa más de {most, bytes}
reason/no-workbook: no es un archivo de Excel completo
read/save-workbook: Escríbelo con `to_excel` o con openpyxl, y ciérralo o guárdalo. Ponerle a un texto la extensión `.xlsx` no lo convierte en un libro de Excel.
reason/no-sheet: no tiene la hoja {sheet}, sino solo {sheets}
read/rename-sheet: Cambia el nombre de la hoja {near} por {sheet}.
reason/no-database: no es un archivo de SQLite completo
read/save-database: Escríbelo con `sqlite3`, y llama a `commit()` y a `close()` en la conexión.
reason/no-table: no tiene la tabla {table}{tables, select, undefined {} other {, sino solo {tables}}}
read/commit: Una tabla de la base de datos está vacía o no existe. Los cambios solo se guardan cuando llamas a `commit()` en la conexión. Después, llama a `close()`.
noun/in-database: "{part, select, undefined {} other {{part} en }}la tabla {table}"
noun/database-table: la tabla {table} de {file, brief}

# en/report.yml
noun/points: "{points} {points, plural, one {punto} other {puntos}}"
noun/failures: "{count, count} {kind, select, hidden {{count, plural, one {comprobación oculta} other {comprobaciones ocultas}}} test {{count, plural, one {prueba} other {pruebas}}} other {{count, plural, one {comprobación} other {comprobaciones}}}}"
noun/questions: "{count, count} {count, plural, one {pregunta que vale} other {preguntas que valen}} {points}"
noun/cell-number: celda {cell}
noun/line-number: línea {line}
report/outcome: "{outcome, select, passed {pasó} wrong {resultado incorrecto} error {se detuvo con un error} missing {no se encontró} timeout {se agotó el tiempo} memory {se agotó la memoria} outputLimit {demasiada salida} crashed {Python se cerró de golpe} overBudget {resultado correcto, pero supera el límite} other {se omitió}}"
report/score: "{score, verbatim} puntos"
report/all-tasks: Todas las tareas
report/no-score: Todavía sin puntaje
report/some-passed: "{passed, plural, one {Pasó} other {Pasaron}} {passed, count} de {count, count} {count, plural, one {comprobación} other {comprobaciones}}."
report/all-passed: "{count, plural, =0 {Aquí nada se comprueba automáticamente.} one {La comprobación pasó.} other {Pasaron las {count, count} comprobaciones.}}"
report/graded-commit: Commit calificado
report/fixed: "Corregido desde la última vez:"
report/broken: "Dejó de funcionar:"
report/start-with: "Corrige esto primero:"
report/unconfined: En este sistema, tu código se ejecutó {level, select, none {sin aislamiento} other {con aislamiento parcial}}
report/cell-counting: Las celdas se cuentan desde el principio del notebook, incluidas las de texto.
report/rows-left-out: … y {count, count} más
report/lines-left-out: … {count, select, undefined {líneas omitidas} other {{count, count} {count, plural, one {línea omitida} other {líneas omitidas}}}} …
report/problems: "{count, plural, one {Qué corregir} other {Corrige esto primero}}"
report/later-problems: Después
report/more-problems: "{count, count} {count, plural, one {problema más, que se explicará} other {problemas más, que se explicarán}} cuando corrijas los de arriba"
report/failed-cells: "{hasProblems, select, true {Otras celdas} other {Celdas}} que fallaron"
report/notes: Observaciones
report/folded-notes: "{count, count} {count, plural, one {observación} other {observaciones}}"
report/overview: Resumen
report/passes: "{count, count} {count, plural, one {comprobación pasó} other {comprobaciones pasaron}}"
report/task-passes: "{count, plural, =0 {a mano} other {{passed} de {count}}}"
report/to-do: "{isUntouched, select, true {Qué hacer} other {Falta por hacer}}"
report/begin: Las comprobaciones funcionan, y ya puedes empezar.
report/to-do-advice: "Haz estas tareas de una en una: pon tu código en lugar del código provisional, guarda y vuelve a comprobar."
report/part-of: parte de {check, verbatim} ({score, verbatim})
report/all-skipped: "{failures} sin ejecutar"
report/syntax-stops: Un error de sintaxis detiene {failures}
report/cost: cuesta {points}{failures, select, undefined {} other { en {failures}}}
report/followers: "{names} {count, plural, one {se calcula} other {se calculan}} a partir de {source, code}, así que corrige esto primero."
report/members: "{isWhole, select, true {Lo que esto detiene} other {Lo que también falla por este motivo}}"
report/hint: "Pista:"
report/hidden-check-advice: Una comprobación oculta solo muestra su resultado. Prueba tu código también con otras entradas.
report/hidden-check-waits: Una comprobación oculta también se ejecuta solo cuando pasan las tareas en las que se basa.
report/line-count: ({count, count} {count, plural, one {línea} other {líneas}})
report/source: "{line, select, undefined {La línea} other {{isDefinition, select, true {Se define en la línea} other {Línea}} {line}}}"
report/frame: "{name, select, undefined {Nivel superior} other {En {name, brief, 500}}}"
report/frame-variables: con {variables, verbatim}
report/recursion: … {count, count} {count, plural, one {llamada recursiva} other {llamadas recursivas}} más …
report/variables: "Las variables en ese momento:"
report/calls: Las llamadas que llevaron hasta ahí
report/setup: La preparación de la comprobación
report/fix: Un cambio que da el resultado esperado
report/stdout: Tu código imprimió
report/stderr: Advertencias y salida de error
marks/heading: Calificado por tu docente
marks/apart: Aparte de este puntaje, tu docente califica a mano {questions}.
marks/awaited: Tu docente todavía tiene que calificar {questions}.
marks/changed: "Tu docente te dio {points} {isMore, select, true {más} other {menos}} de lo que dieron las comprobaciones."
marks/given: "Tu docente calificó a mano {count, count} {count, plural, one {pregunta} other {preguntas}}, y ahí te dio {score, verbatim} puntos."
marks/late: El trabajo se entregó con {days, count} {days, plural, one {día} other {días}} de retraso{penalty, select, undefined {} other {, lo que costó {penalty}}}.
marks/open: "{points}, {status, select, undefined {se califica a mano} other {todavía sin calificar}}"
marks/adjusted: "{score, verbatim}, {points} {isMore, select, true {más} other {menos}} de lo que dieron las comprobaciones"
report/marked-table: "Tu tabla, con ✗ en cada valor que difiere:"
steps/heading: Lo que hizo tu código, paso a paso
steps/call: llamada
steps/true: verdadero
steps/false: falso
steps/pass: vuelta {count}
steps/loop-end: "{count, plural, =0 {no se ejecuta} one {termina después de {count, count} vuelta} other {termina después de {count, count} vueltas}}"
steps/return: retorna {value, brief, 500}
steps/end: termina sin `return`
steps/raise: lanza {value, brief, 500}
steps/gap: … {count, count} {count, plural, one {paso omitido} other {pasos omitidos}} …
steps/stopped: se interrumpe
steps/prints: imprime {text, brief, 500}
steps/read: con {variables, verbatim}
steps/cell: "{name, code} recibe {value, code} en la fila {row, code}, columna {column, code}"
steps/stack: "Llamadas:"
steps/table: "{name, code}{hasChanged, select, true { (están marcadas las celdas que cambiaron)} other {}}"
steps/runs: se ejecuta
steps/position: "Paso {number} de {count}{place, select, undefined {} other { · {place, verbatim}}}:"
steps/variables: "Variables:"
steps/slider: Paso
steps/back: Anterior
steps/next: Siguiente
page/title: Retroalimentación
page/plots: Tus gráficos
page/other-plots: Tus otros gráficos
page/plot: Gráfico {number}
page/see-plot: Esto se refiere al gráfico {number}, que se muestra arriba.
page/code: Tu código
page/heat: El color muestra la mayor proporción del tiempo que ocupó cada línea en alguna de las ejecuciones.
page/first-lines: "{place, verbatim}, primeras {count} líneas"
usage/heading: Tiempo y memoria
usage/profile: "{check, select, undefined {En qué se van el tiempo y la memoria} other {Perfil de {check, verbatim}}}"
usage/growth: El trabajo crece como {measured}; el límite es {allowed, brief, 500}.
usage/interpreted: Python interpreta estas instrucciones una por una cada vez que se ejecuta la línea, y revisa los tipos sobre la marcha, así que un bucle paga por todas ellas en cada vuelta{compiledHelps, select, true {; en cambio, una función incorporada o de NumPy hace el bucle en código compilado} other {}}.
usage/inside-instruction: "Aquí esa es la parte menor: una ejecución tarda {each, seconds}, y la mayor parte de ese tiempo se va dentro de una instrucción, como una llamada o una búsqueda en una lista."
usage/bytecode: Lo que hace Python en la línea más costosa (`dis`)
usage/steps: Ejecutó {count, count} {count, plural, one {línea} other {líneas}} de tu código
usage/peak: un máximo de {peak, bytes} de memoria reservada
usage/speedup: "{factor} veces la velocidad de {over, brief, 500}"
usage/at-size: "Con n = {n, count}:"
usage/unknown: sin datos
usage/hot-lines: Líneas más costosas de
usage/cells: Cada celda
usage/checks: Cada comprobación
curve/allowed: "límite: {allowed, verbatim}"
curve/measure: "{measure, select, steps {líneas ejecutadas} seconds {tiempo de CPU} copies {elementos copiados} scans {elementos recorridos} other {memoria ocupada}}"
curve/size: tamaño n
curve/label: "Curva de crecimiento: se midió {measured}, y se permite {allowed, verbatim}"
curve/caption: El trabajo, como múltiplo del que se hace con el menor tamaño que se muestra.
column/task: Tarea
column/checks: Comprobaciones
column/points: Puntos
column/line: Línea
column/event: Qué ocurrió
column/time: Tiempo
column/runs: Ejecuciones
column/size: Tamaño n
column/steps: Líneas ejecutadas
column/seconds: Tiempo de CPU
column/copies: Elementos copiados
column/scans: Elementos recorridos
column/bytes: Memoria ocupada
column/function: Función
column/calls: Llamadas
column/total-time: Tiempo total
column/own-time: Tiempo propio
column/allocated: Memoria reservada
column/peak: Memoria máxima
column/file: Archivo
column/cell: Celda
column/check: Comprobación

# en/running.yml
reason/outside-link: es un enlace que lleva fuera del ejercicio
reason/lost-link: es un enlace que no lleva a ninguna parte
reason/folder: es una carpeta
reason/special-file: no es un archivo normal
reason/unreadable: no se puede leer
reason/many-files: su carpeta contiene más de {most, count} archivos
reason/large-folder: su carpeta contiene más de {most, bytes}
unusable/shrink-folder: Quita lo que el ejercicio no necesita, como datos grandes o paquetes instalados.
reason/utf-16: está guardado como UTF-16, que Python no puede leer
unusable/save-as-utf-8: Vuelve a guardarlo con la codificación UTF-8.
reason/not-utf-8: no está en UTF-8
unusable/save-with-that: Vuelve a guardarlo con esa codificación.
unusable/clear-outputs: Borra sus salidas en Jupyter y vuelve a guardarlo.
reason/merge-conflict: contiene las marcas de un conflicto de fusión (merge)
unusable/merge-conflict: Git no pudo fusionar dos versiones. Abre el archivo en un editor de texto, conserva una versión en cada `<<<<<<<`, borra las líneas de las marcas y haz commit.
reason/lfs-pointer: solo es un puntero de Git LFS al notebook
unusable/lfs-pointer: Haz commit del notebook mismo, sin Git LFS.
reason/web-page: es una página web, y no un notebook
unusable/web-page: Descarga el archivo .ipynb original (raw) y haz commit de él.
reason/damaged-json: está dañado o cortado, así que ya no es un JSON válido
unusable/damaged-json: Vuelve a la última versión que Jupyter pueda abrir, y haz commit de ella.
reason/plain-text: es texto plano con nombre de notebook
reason/damaged-cell: su celda {cell} está dañada
reason/no-cells: no tiene una lista de celdas, así que no es un notebook
reason/long-notebook: tiene más de {most} celdas
reason/text-notebook: "no se puede dividir en celdas, a causa de la línea {line}: {problem, brief, 120}"
reason/long-text-notebook: tiene demasiadas celdas y líneas para un notebook
unusable/save-again: Ábrelo en Jupyter, guárdalo como notebook (.ipynb) y vuelve a hacer commit.
reason/text-cell: su celda {cell} es de texto, y esta comprobación la ejecuta como código
unusable/text-cell: Cambia el tipo de esa celda a Code, y ejecútala.
unusable/because: "{reason}."
reason/no-bash: necesita Bash, que se obtiene al instalar Git para Windows
reason/opaque: el tipo {name, verbatim} de {library, verbatim} no es un dato simple, como un número o una lista
reason/endless: no tiene fin, o contiene más de {count, count} elementos
reason/circular: el valor se contiene a sí mismo
reason/deep: tiene más de {count} niveles de anidación
reason/same-keys: "dos de sus claves se leen igual como texto: {name, verbatim}"
reason/not-data: es {name, select, undefined {una clase} other {de tipo {name, verbatim}}}, y no un dato
note/deadline: La ejecución llegó a su tiempo máximo de {deadline, seconds}, así que no se pudieron ejecutar todas las comprobaciones.
note/some-tasks: Solo {count, plural, one {se comprobó} other {se comprobaron}} {count} de las {total} tareas.
note/replaced-tests: "Se usó la copia de {path, brief} que trae el ejercicio, y no la tuya. Si te pidieron escribir estas pruebas, avisa a tu docente: el `file` de la tarea debe nombrarlas."
note/no-profile: Se omite el perfil de {what, select, lines {líneas y funciones} other {memoria}}, porque {cause, select, slow {rastrear la llamada tardó demasiado} tracer {el código usa su propio rastreador} processes {el código se ejecuta en varios procesos} other {la llamada falló al rastrearla}}.
note/empty-picture: "`savefig` guardó una imagen vacía. Llámalo después de dibujar, y antes de `plt.show()`."
note/plotly-not-shown: Una figura de Plotly cuenta cuando se muestra con `fig.show()`, se guarda o se retorna.
note/unreadable-plots: "No se pudieron leer los gráficos: tienen demasiados puntos, o valores de un tipo poco común."
note/debugger: Se omitió el depurador{line, select, undefined {} other { en {cell, select, undefined {{name, code}} other {la celda {cell}}}, línea {line}}}, porque aquí nadie puede escribir en él.
note/absent-program: El comando necesita un programa que quizá falta en esta computadora. No es un error tuyo.
note/before-load: Falló el `before-load` del ejercicio.
note/install: "Se omitió una línea que instala paquetes: los requisitos del ejercicio se instalan de antemano."
note/exit: "`exit()` terminó la celda {cell}. En Jupyter también detendría las celdas siguientes."
note/magic-caught: Un comando mágico de la celda {cell} capturó {name, code}, así que una parte de esa celda no se ejecutó.
input/endless: A `input()` no le quedan respuestas y lanza `EOFError`, pero tu código captura ese error y vuelve a preguntar. Captura solo lo que esperas, como en `except ValueError:`.
gap/files: El código del estudiante podía leer y escribir los archivos del usuario que ejecutó el corrector.
gap/signals: El código del estudiante podía enviar señales a otros programas del usuario que ejecutó el corrector.
gap/network: El código del estudiante podía usar la red y los sockets locales.
gap/processes: No se contaron los procesos, y alguno que se haya desvinculado puede seguir en marcha.
task/unknown: No existe la tarea {task, code}.
task/known: Las tareas son {tasks, list, y}.
watch/checked: Comprobado a las {time, verbatim}. Guarda un archivo para volver a comprobar, o presiona Ctrl-C para terminar.
watch/again: Comprobando de nuevo…
saved/during-check: "{file, code} se guardó ({time, verbatim}) después de que empezó esta comprobación. Vuelve a comprobar."
saved/checked: Se comprobó {file, code} tal como se guardó {unit, select, day {hace {count} {count, plural, one {día} other {días}}} hour {hace {count} {count, plural, one {hora} other {horas}}} minute {hace {count} {count, plural, one {minuto} other {minutos}}} second {hace {count} {count, plural, one {segundo} other {segundos}}} other {hace un momento}} ({time, verbatim}).
saved/unsaved: Ejecutaste cambios que no están guardados.
saved/save-first: Guarda el notebook, y luego vuelve a comprobar.
saved/other-notebook: Este notebook, {file, code}, no es uno de los que comprueban estas tareas.
magic/purpose: Comprueba tu trabajo tal como se guardó por última vez.
magic/usage: "`%check` comprueba todas las tareas. `%check density` comprueba una tarea, o varias, por su id en exercise.yml."
magic/options: Después pueden ir opciones de `exercise-checker check`, como `--no-install`.
magic/no-exercise: No hay ningún exercise.yml en {folder, verbatim} ni en las carpetas superiores. Abre el notebook en la carpeta de su ejercicio.
fault/not-yours: No se pudo comprobar tu trabajo. No es un error de tus respuestas. Muéstrale a tu docente el mensaje de abajo.
install/waiting: Esperando a otra ejecución que instala los mismos paquetes
install/restored: Se recuperó el entorno desde la caché
install/uv: Descargando el instalador uv
install/pip: Instalando con pip
install/begun: Instalando los paquetes del ejercicio para Python {version, verbatim}; las próximas ejecuciones los reutilizan
install/compiling: Compilando el bytecode
install/done: "{count, plural, one {Se instaló {count, count} paquete} other {Se instalaron {count, count} paquetes}} en {seconds, verbatim}"

# en/tests.yml
noun/claimed: "{claim, select, unequal {algo distinto de {other}} identical {exactamente el mismo objeto que {other}} less {menos de {other}} atMost {como máximo {other}} more {más de {other}} atLeast {al menos {other}} subset {que todos sus elementos estuvieran en {other}} superset {que contuviera todos los elementos de {other}} within {que estuviera en {other}} notWithin {que no estuviera en {other}} contains {que contuviera {other}} lacks {que no contuviera {other}} true {que fuera verdadero} false {que fuera falso} other {{other}}}"
assertion/needs: "{claim, select, equal {Los dos deberían ser iguales.} close {Los dos deberían ser casi iguales.} unequal {Los dos deberían ser distintos.} identical {Los dos deberían ser exactamente el mismo objeto.} less {El primero debería ser menor que el segundo.} atMost {El primero debería ser menor o igual que el segundo.} more {El primero debería ser mayor que el segundo.} atLeast {El primero debería ser mayor o igual que el segundo.} subset {Cada elemento del primero debería estar en el segundo.} superset {Cada elemento del segundo debería estar en el primero.} within {El primero debería estar en el segundo.} other {El primero no debería estar en el segundo.}}"
assertion/differ-at: En {path}, el primero tiene {first} y el segundo tiene {second}.
assertion/not-raised: Esperaba que se lanzara {raises, brief}, pero no se lanzó nada.
assertion/other-message: El mensaje de la excepción es {found, brief}; se esperaba que coincidiera con {pattern, brief}.
assertion/says: "La prueba dice: {text, verbatim}."
assertion/reported: Lo que informó la prueba
noun/the-test: la prueba
test/failed: "{test, capital} falló."
symptom/test-failed: "{test, capital} falló"
test/unfinished: "{test, capital} no se ejecutó hasta el final."
symptom/unfinished-test: no llegó a su final
test/line: La línea {line} de la prueba, en {file, code}
test/around: La prueba que ejecutó esta línea
test/not-run: "{test} no se ejecutó hasta el final, así que no da puntos."
test/skipped: "{test} se omitió, así que no da puntos{reason, select, undefined {} other {: {reason}}}."
test/may-fail: "{test} es una prueba marcada como que puede fallar. No pasó, así que no da puntos."
symptom/test-skipped: se omitió
test/stopped: "{test} falló: {reason, select, memory {usó más memoria de la permitida} output {imprimió más de lo permitido} disk {escribió en el disco más de lo permitido} processes {inició más procesos de los permitidos} crash {Python se cerró mientras se ejecutaba} other {seguía en marcha cuando se agotó su tiempo}}."
test/failed-because: "{test} falló{reason, select, mustFail {: es una prueba marcada como que debe fallar, pero pasó} noFixture {: necesita {fixture, brief}, que no está en ningún archivo de pruebas ni plugin} endedRun {: puso fin a toda la ejecución de las pruebas} inSetup { antes de que se ejecutara la prueba en sí} inTeardown { después de que se ejecutó la prueba en sí} other {}}."
test/low-score: "{test} falló: le dio a tu respuesta {score} de {weight}."
tests/summary: "{passed, plural, one {Pasó} other {Pasaron}} {passed, count} de {total, count} {total, plural, one {prueba} other {pruebas}} de {target, brief}; {tally, list, y}."
noun/test-tally: "{count, count} {status, select, failed {{count, plural, one {falló} other {fallaron}}} skipped {{count, plural, one {se omitió} other {se omitieron}}} other {{count, plural, one {no se ejecutó} other {no se ejecutaron}}}}"
symptom/not-passed: "{test, brief} no pasó"
tests/none: No se encontró ninguna prueba en {target, brief}, así que no hay nada que pueda pasar.
symptom/no-test: no se ejecutó ninguna prueba
tests/example-rule: Los ejemplos son las líneas de un docstring que empiezan con `>>> `.
tests/name-rule: Las pruebas son funciones cuyo nombre empieza con `test`.
tests/write-one: Escribe una como `def test_total():`, con un `assert` dentro.
tests/restore: Si cambiaste o moviste los archivos de pruebas, restáuralos.
tests/exit: Las pruebas de {target, brief} pasaron, pero pytest terminó con el código de salida {exit}.
symptom/pytest-exit: pytest terminó con el código de salida {exit}
own-tests/fail-on-right: Para dar puntos, tus pruebas primero deben pasar con código correcto. No pasan con la versión correcta {version, brief}.
own-tests/mistaken: El error está en la prueba. Compara lo que espera con el enunciado, y usa solo los nombres y el comportamiento que el enunciado describe.
symptom/fails-on-right: una prueba falla con código correcto
own-tests/none-passed: Para dar puntos, tus pruebas primero deben pasar con código correcto. Con la versión correcta {version, brief}, ninguna prueba llegó a su final y pasó.
own-tests/skipped: Una prueba omitida no da puntos.
own-tests/not-run: Las pruebas no se ejecutaron con {version, brief}.
own-tests/missed: Tus pruebas detectaron {caught, count} de {total, count} {total, plural, one {versión incorrecta} other {versiones incorrectas}}. Ninguna prueba falla con {names, list, ni}, aunque {count, plural, one {esa versión tiene} other {cada una de esas versiones tiene}} un error.
own-tests/add-one: Agrega una prueba que pase con código correcto y falle con {count, plural, one {esa versión} other {una de esas versiones}}. Una prueba solo puede fallar donde tiene un `assert`, o donde el código lanza una excepción.
symptom/missed-versions: no detectó {names, list, ni}
example/failed: "{call} {actual, select, undefined {dio `None` y no imprimió nada} other {{hasRaised, select, true {lanzó} other {dio}} {actual}}}; {expected, select, undefined {no se esperaba ninguna salida} other {se esperaba {mustRaise, select, true {que lanzara } other {}}{expected}}}."
symptom/example: "{call, select, undefined {} other {{call} }}{actual, select, undefined {dio `None` y no imprimió nada} other {{hasRaised, select, true {lanzó} other {dio}} {actual}}}"
example/other-output: "{call} dio una salida distinta de la que muestra el ejemplo."
symptom/other-output: "{call} dio una salida distinta de la que muestra el ejemplo"
example/expects: El ejemplo espera {exception, brief}.
example/earlier: Los ejemplos anteriores
example/also-failing: "Lo que también falla: {examples}."
example/numpy-type: El valor es correcto, pero NumPy escribe sus propios tipos de otra forma. Conviértelo con `float()`, `int()` o `bool()`.
example/extra-quotes: Las comillas indican que se retornó una cadena. El ejemplo muestra texto impreso, o un valor que no es una cadena.
example/missing-quotes: Las comillas del ejemplo indican que se retorna una cadena. El texto impreso y los números no las llevan.
example/single-quotes: Python muestra esta cadena con comillas simples, y doctest compara el texto exacto.
example/equal-numbers: Los números son iguales, pero doctest los compara como texto. `/` siempre da un float, y `//` mantiene enteros los números enteros.
example/in-docstring: Este ejemplo está en el docstring de {name, brief}. O el código o el ejemplo está mal.
example/rule: "{fault, select, uneven {Sus líneas con `...` deben empezar en la misma columna que su `>>>`.} noSpace {Después de `>>>` y de `...` debe ir un espacio.} outdented {Su salida esperada no debe empezar más a la izquierda que su `>>>`.} other {doctest no tiene la directiva {directive, brief, 80}.}}"
example/unreadable: doctest no puede leer el ejemplo {line, brief} del docstring de {name, brief}.
symptom/unreadable-example: tiene un ejemplo que no se puede leer
example/too-few: "{owner} {count, plural, =0 {no tiene ningún ejemplo} one {tiene 1 ejemplo} other {tiene {count, count} ejemplos}} de docstring; el mínimo es {atLeast}."
symptom/examples: "{count, plural, =0 {no tiene ningún ejemplo} one {tiene 1 ejemplo de docstring} other {tiene {count, count} ejemplos de docstring}}"
example/how-to-write: "Escribe los ejemplos en el docstring, el texto entre comillas triples que va justo debajo de la línea `def`: una línea con `>>> ` y una llamada, y luego una línea con su resultado."
example/not-counted: Las importaciones, las asignaciones y las copias no cuentan.
example/unused: Ningún ejemplo de {owner} usa {name, brief}.
symptom/no-example-uses: no tiene ningún ejemplo que lo use
hidden/check: Comprobación oculta {number}
hidden/test: Prueba oculta {number}
hidden/test-failed: Una prueba oculta solo muestra su resultado. Prueba tu código también con otras entradas.
symptom/hidden-test: falló una prueba oculta

# en/titles.yml
title/run: ejecutar {program, verbatim}{typed, select, undefined {} other {, escribiendo {typed, verbatim}}}
title/own-tests: las pruebas de {target, verbatim} {hasWrong, select, true {detectan las versiones incorrectas} other {pasan con código correcto}}
title/source: código fuente de {scope, verbatim}
title/lint: "{tool, select, ruff {estilo} other {tipos}} de {paths, list, y}"
title/examples: los ejemplos de {scope, verbatim}
title/statements: "{first, verbatim} (y {count} más)"
title/repeated: "{title} ({use})"

# en/unnoticed.yml
unnoticed/swallowed-error: "{line, capital} lanzó {exception}. El `except` de {handler} capturó ese error{unset, select, undefined {} other {, así que {unset} nunca recibió un valor}}."
unnoticed/let-through: "{isExit, select, true {Un `except` que no nombra ninguna clase también captura la orden de salir, así que el programa continúa.} other {Esta comprobación espera que el error llegue al código que llamó a tu función.}}"
unnoticed/went-on: Después del bloque `except`, Python continúa con la línea siguiente. ¿Debe ser así?
unnoticed/compared-not-set: "{line, capital} solo compara, así que {first, code} conserva su valor anterior. Un solo `=` asigna un valor."
unnoticed/text-and-number: "{line, capital} compara el texto {first, code} con el número {second, code}. Un texto nunca es igual a un número, aunque se vean iguales."
unnoticed/ordered-as-text: "{line, capital} compara textos, y no números. Los textos se ordenan carácter por carácter, así que {first, code} va antes que {second, code}."
unnoticed/chained-assignment: "{line, capital} solo modifica {first, code}, que es una copia. La tabla misma queda como estaba. Asigna a la tabla en un solo paso, como en `table[column] = values` o `table.loc[rows, column] = value`."
unnoticed/column-as-attribute: "{line, capital} no crea una columna, porque {first, code} solo puede acceder a una que ya existe. Una columna nueva necesita corchetes: {second, code}."
unnoticed/copy-dropped: "{line, capital} calcula un valor nuevo, pero nada lo guarda. {first, code} queda como estaba."
unnoticed/defined-again: "{line, capital} vuelve a usar el nombre {first, code}, y así reemplaza lo que tenía ese nombre antes. Con lo anterior, la comprobación se supera. ¿Debería esta función tener otro nombre?"
unnoticed/warning: "La biblioteca dio una advertencia sobre esta línea: {warning, brief, 160}."
unnoticed/no-number: "{line, capital} produjo un `nan` o un `inf`, con la advertencia {warning, brief, 160}. Revisa los valores que recibió esta línea."
edit/compared-not-set: "{part, brief, 80} solo compara. Un solo `=` asigna un valor."
edit/text-and-number: "{part, brief, 80} compara un texto con un número."
edit/ordered-as-text: "{part, brief, 80} compara textos, y no números."
edit/chained-assignment: "{part, brief, 80} solo modifica una copia de una parte de la tabla."
edit/column-as-attribute: "{part, brief, 80} no crea una columna nueva."
edit/copy-dropped: "{part, brief, 80} calcula un valor nuevo, pero nada lo guarda."
edit/defined-again: "La función de esa línea reemplaza lo que antes se llamaba {part, code}."
edit/swallowed-error: Ahí un `except` captura un error que no se debería capturar.
