export const id = 1620;
export const ids = [1620];
export const modules = {

/***/ 26591:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



/* unused reexport */ __webpack_require__(5335);
exports.parse = __webpack_require__(42696);


/***/ }),

/***/ 42696:
/***/ ((module) => {



/**
 * @import {
 * 	ControlOperator,
 * 	Env,
 * 	GlobPattern,
 * 	ParseEntry,
 * } from './parse' */

// '<(' and '>(' are process substitution operators and
// can be parsed the same as control operator
var CONTROL = /** @type {const} */ ('(?:') + /** @type {const} */ ([
	'\\|\\|',
	'\\&(?:\\&|>>?)', // `&&`, `&>`, and `&>>`
	';;\\&?', // `;;` and `;;&`
	'[;|]\\&', // `;&` and `|&`
	'\\<\\(',
	'\\<\\<\\<',
	'\\<\\<-',
	'\\<\\<(?!\\()', // `<<(` stays `<` and `<(`, as zsh reads it; other shells reject it
	'>>',
	'>[&|(]', // `>&`, `>|`, and `>(`
	'<[&>]', // `<&` and `<>`
	'[&;()|<>]'
]).join(/** @type {const} */ ('|')) + /** @type {const} */ (')');
var controlRE = new RegExp('^' + CONTROL + '$');
var META = /** @type {const} */ ('|&;()<> \\t');
var SINGLE_QUOTE = /** @type {const} */ ('\'([^\']*?)\'');
// bash ANSI-C quoting, `$'...'`: a backslash escapes the next character, including `'`
var ANSI_C_BODY = '(?:\\\\[\\s\\S]|[^\\\\\'])*?';
var ANSI_C_QUOTE = '\\$\'' + ANSI_C_BODY + '\'';
var ansiCAt = new RegExp('\\$\'' + ANSI_C_BODY + '(?:(\')|\\\\?$)', 'g');
var ANSI_C_LETTERS = 'abeEfnrtv';
var ANSI_C_CHARS = '\x07\b\x1B\x1B\f\n\r\t\v';
var hash = /^#$/;

var SQ = /** @type {const} */ ("'");
var DQ = /** @type {const} */ ('"');
var DS = /** @type {const} */ ('$');

var TOKEN = '';
var mult = /** @type {const} */ (0x100000000); // Math.pow(16, 8);
for (var i = 0; i < 4; i++) {
	TOKEN += (mult * Math.random()).toString(16);
}
var startsWithToken = new RegExp('^' + TOKEN);

/**
 * @param {string} s
 * @param {RegExp} r
 */
function matchAll(s, r) {
	var origIndex = r.lastIndex;

	var matches = [];
	var matchObj;

	while ((matchObj = r.exec(s))) {
		matches[matches.length] = matchObj;
		if (r.lastIndex === matchObj.index) {
			r.lastIndex += 1;
		}
	}

	r.lastIndex = origIndex;

	return matches;
}

/**
 * @param {Env} env
 * @param {string} pre
 * @param {string} key
 */
function getVar(env, pre, key) {
	var r = typeof env === 'function' ? env(key) : env[key];
	if (typeof r === 'undefined' && key != '') {
		r = '';
	} else if (typeof r === 'undefined') {
		r = '$';
	}

	if (typeof r === 'object') {
		return pre + TOKEN + JSON.stringify(r) + TOKEN;
	}
	return pre + r;
}

var ansiCEscape = /\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;

/**
 * @param {string} m
 * @param {string} escape
 */
function expandAnsiCEscape(m, escape) {
	var kind = escape.charAt(0);
	if (kind === 'c') {
		var ctrl = escape.charAt(1);
		return ctrl === '?' ? '\x7F' : String.fromCharCode(ctrl.charCodeAt(0) & 0x1F);
	}
	if (kind === 'x' || kind === 'u' || kind === 'U') {
		var cp = parseInt(escape.slice(1), 16);
		if (cp > 0x10FFFF) {
			return m;
		}
		return String.fromCharCode.apply(null, cp > 0xFFFF ? [0xD7C0 + (cp >> 10), 0xDC00 + (cp & 0x3FF)] : [cp]);
	}
	if (kind >= '0' && kind <= '7') {
		return String.fromCharCode(parseInt(escape, 8) & 0xFF);
	}
	var letter = ANSI_C_LETTERS.indexOf(escape);
	return letter < 0 ? escape : ANSI_C_CHARS.charAt(letter);
}

/** @param {string} body */
function expandAnsiC(body) {
	return body.replace(ansiCEscape, expandAnsiCEscape).split('\0')[0]; // like bash, a NUL ends the string
}

/**
 * @param {string} s
 * @param {number} i
 */
function closesAnsiC(s, i) {
	ansiCAt.lastIndex = i;
	return !!(/** @type {RegExpExecArray} */ (ansiCAt.exec(s)))[1];
}

/**
 * @param {string} string
 * @param {Env} [env]
 * @param {{ escape?: string, splitUnquoted?: boolean | string }} [opts]
 * @returns {ParseEntry[]}
 */
function parseInternal(string, env, opts) {
	if (!opts) {
		opts = {};
	}
	var BS = opts.escape || '\\';
	var ifs = opts.splitUnquoted === true ? ' \t\n' : (typeof opts.splitUnquoted === 'string' ? opts.splitUnquoted : '');
	var BAREWORD = '(\\' + BS + '[\'"$\\' + BS + META + ']|\\$\\$|\\$(?!' + ANSI_C_QUOTE.slice(2) + ')|[^\\s\'"$' + META + '])+';
	var DOUBLE_QUOTE = '"(?:\\' + BS + '[\\s\\S]|[^"\\' + BS + '])*"';

	var chunker = new RegExp([
		'(' + CONTROL + ')', // control chars
		'(' + ANSI_C_QUOTE + '|' + BAREWORD + '|' + DOUBLE_QUOTE + '|' + SINGLE_QUOTE + ')+'
	].join('|'), 'g');

	var matches = matchAll(string, chunker);

	if (matches.length === 0) {
		return [];
	}
	if (!env) {
		env = {};
	}

	var commented = false;

	return matches.map(function (match) {
		var s = match[0];
		if (!s || commented) {
			return void undefined;
		}
		if (controlRE.test(s)) {
			return /** @type {ControlOperator} */ ({ op: s });
		}

		// Hand-written scanner/parser for Bash quoting rules:
		//
		// 1. inside single quotes, all characters are printed literally.
		// 2. inside double quotes, all characters are printed literally
		//    except variables prefixed by '$' and backslashes followed by
		//    either a double quote or another backslash.
		// 3. outside of any quotes, backslashes are treated as escape
		//    characters and not printed (unless they are themselves escaped)
		// 4. quote context can switch mid-token if there is no whitespace
		//     between the two quote contexts (e.g. all'one'"token" parses as
		//     "allonetoken")
		/** @type {string | boolean} */
		var quote = false;
		var esc = false;
		var out = '';
		/** @type {string[]} */
		var words = [];
		var sawQuote = false;
		/** @type {number | null} */
		var pendingNw = null;
		var isGlob = false;
		/** @type {number} */
		var i;

		function parseEnvVar() {
			i += 1;
			/** @type {number | RegExpMatchArray | null} */
			var varend;
			/** @type {string} */
			var varname;
			var char = s.charAt(i);

			if (char === '{') {
				i += 1;
				if (s.charAt(i) === '}') {
					throw new Error('Bad substitution: ' + s.slice(i - 2, i + 1));
				}
				// match braces by depth so a nested `${` keeps its inner `}` from ending the outer substitution
				var depth = 1;
				varend = i;
				while (depth > 0 && varend < s.length) {
					if (s.charAt(varend) === '{' && s.charAt(varend - 1) === '$') {
						depth += 1;
					} else if (s.charAt(varend) === '}') {
						depth -= 1;
					}
					varend += 1;
				}
				if (depth !== 0) {
					throw new Error('Bad substitution: ' + s.slice(i));
				}
				varend -= 1;
				varname = s.slice(i, varend);
				i = varend;
			} else if ((/[*@#?$!-]/).test(char)) {
				varname = char;
			} else {
				var slicedFromI = s.slice(i);
				varend = slicedFromI.match(/[^\w\d_]/);
				if (!varend) {
					varname = slicedFromI;
					i = s.length;
				} else {
					varname = slicedFromI.slice(0, varend.index);
					i += /** @type {number} */ (varend.index) - 1;
				}
			}
			return getVar(/** @type {NonNullable<typeof env>} */ (env), '', varname);
		}

		function flushRun() {
			if (pendingNw === null) {
				return;
			}
			if (pendingNw === 0) {
				if (out !== '') {
					words[words.length] = out;
					out = '';
				}
			} else {
				words[words.length] = out;
				out = '';
				for (var fe = 1; fe < pendingNw; fe += 1) {
					words[words.length] = '';
				}
			}
			pendingNw = null;
		}

		for (i = 0; i < s.length; i++) {
			var c = s.charAt(i);
			if (ifs && c !== DS) {
				flushRun();
			}
			isGlob = isGlob || (!quote && (c === '*' || c === '?'));
			if (esc) {
				out += c;
				esc = false;
			} else if (quote) {
				if (c === quote) {
					quote = false;
				} else if (quote == SQ) {
					out += c;
				} else { // Double quote
					if (c === BS) {
						i += 1;
						c = s.charAt(i);
						if (c === DQ || c === BS || c === DS) {
							out += c;
						} else {
							out += BS + c;
						}
					} else if (c === DS) {
						out += parseEnvVar();
					} else {
						out += c;
					}
				}
			} else if (c === DQ || c === SQ) {
				quote = c;
				sawQuote = true;
			} else if (controlRE.test(c)) {
				return /** @type {ControlOperator} */ ({ op: s });
			} else if (hash.test(c)) {
				commented = true;
				var commentObj = { comment: string.slice(match.index + i + 1) };
				if (out.length) {
					return /** @type {const} */ ([out, commentObj]);
				}
				return /** @type {const} */ ([commentObj]);
			} else if (c === BS) {
				esc = true;
			} else if (c === DS && s.charAt(i + 1) === SQ && closesAnsiC(s, i)) {
				flushRun();
				sawQuote = true;
				out += expandAnsiC(s.slice(i + 2, ansiCAt.lastIndex - 1));
				i = ansiCAt.lastIndex - 1;
			} else if (c === DS) {
				var value = parseEnvVar();
				if (!ifs) {
					out += value;
				} else {
					for (var vi = 0; vi < value.length; vi += 1) {
						var vc = value.charAt(vi);
						if (ifs.indexOf(vc) < 0) {
							flushRun();
							out += vc;
						} else if (pendingNw === null) {
							pendingNw = vc === ' ' || vc === '\t' || vc === '\n' ? 0 : 1;
						} else if (vc !== ' ' && vc !== '\t' && vc !== '\n') {
							pendingNw += 1;
						}
					}
				}
			} else {
				out += c;
			}
		}

		if (isGlob) {
			return /** @type {GlobPattern} */ ({ op: 'glob', pattern: out });
		}

		if (ifs) {
			if (pendingNw !== null && pendingNw > 0) {
				words[words.length] = out;
				out = '';
				for (var te = 1; te < pendingNw; te += 1) {
					words[words.length] = '';
				}
			}
			if (out !== '' || (sawQuote && words.length === 0)) {
				words[words.length] = out;
			}
			return words;
		}

		return out;
	}).reduce(function (prev, arg) { // finalize parsed arguments
		if (typeof arg === 'undefined') {
			return prev;
		}
		/** @type {ParseEntry[]} */ ([]).concat(arg).forEach(function (entry) {
			prev[prev.length] = entry;
		});
		return prev;
	}, /** @type {ParseEntry[]} */ ([]));
}

/** @type {typeof import('./parse')} */
module.exports = function parse(s, env, opts) {
	var mapped = parseInternal(s, env, opts);
	if (typeof env !== 'function') {
		return mapped;
	}
	return mapped.reduce(function (acc, s) {
		if (typeof s === 'object') {
			acc[acc.length] = s;
			return acc;
		}
		var xs = s.split(RegExp('(' + TOKEN + '.*?' + TOKEN + ')', 'g'));
		if (xs.length === 1) {
			acc[acc.length] = xs[0];
			return acc;
		}
		xs.filter(Boolean).forEach(function (x) {
			acc[acc.length] = startsWithToken.test(x)
				? JSON.parse(x.split(TOKEN)[1])
				: x;
		});
		return acc;
	}, /** @type {ParseEntry[]} */ ([]));
};


/***/ }),

/***/ 5335:
/***/ ((module) => {



/** @import { ControlOperator } from './parse' */

/** @type {ControlOperator['op'][]} */
var OPS = /** @type {const} */ ([
	'||',
	'&&',
	';;&',
	';;',
	';&',
	'|&',
	'<(',
	'>(',
	'<<<',
	'<<-',
	'<<',
	'>>',
	'>&',
	'>|',
	'&>>',
	'&>',
	'<&',
	'<>',
	'&',
	';',
	'(',
	')',
	'|',
	'<',
	'>'
]);
var LINE_TERMINATORS = /[\n\r\u2028\u2029]/;
var GLOB_SHELL_SPECIAL = /[\s#!"$&'():;<=>@\\^`|~]/g;

/** @type {typeof import('./quote')} */
module.exports = function quote(xs) {
	var sawComment = false;
	return xs.map(function (s) {
		if (sawComment && typeof s === 'string' && LINE_TERMINATORS.test(s)) {
			throw new TypeError('a token after a `comment` must not contain line terminators');
		}
		if (s === '') {
			return /** @type {const} */ ('\'\'');
		}
		if (s && typeof s === 'object') {
			if ('op' in s && s.op === 'glob') {
				if (typeof s.pattern !== 'string') {
					throw new TypeError('glob token requires a string `pattern`');
				}
				if (LINE_TERMINATORS.test(s.pattern)) {
					throw new TypeError('glob `pattern` must not contain line terminators');
				}
				if (s.pattern === '') {
					return /** @type {const} */ ('\'\'');
				}
				return s.pattern.replace(GLOB_SHELL_SPECIAL, '\\$&');
			}
			if ('op' in s && typeof s.op === 'string') {
				if (OPS.indexOf(s.op) < 0) {
					throw new TypeError('invalid `op` value: ' + JSON.stringify(s.op));
				}
				return s.op.replace(/[\s\S]/g, '\\$&');
			}
			if ('comment' in s && typeof s.comment === 'string') {
				if (LINE_TERMINATORS.test(s.comment)) {
					throw new TypeError('`comment` must not contain line terminators');
				}
				sawComment = true;
				return '#' + s.comment;
			}
			throw new TypeError('unrecognized object token shape');
		}
		if ((/'/).test(s) && (/!/).test(s)) {
			return "'" + s.replace(/'/g, "'\"'\"'") + "'";
		}
		if ((/["\s\\]/).test(s) && !(/'/).test(s)) {
			return "'" + s + "'";
		}
		if ((/["'\s]/).test(s)) {
			return '"' + s.replace(/(["\\$`])/g, '\\$1') + '"';
		}
		return String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g, '$1\\$2');
	}).join(' ');
};


/***/ }),

/***/ 57012:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ requireSolution),
/* harmony export */   B0: () => (/* binding */ solutionFiles),
/* harmony export */   Pq: () => (/* binding */ starterFiles),
/* harmony export */   UM: () => (/* binding */ STATEMENT),
/* harmony export */   Wf: () => (/* binding */ unsolvedFiles),
/* harmony export */   kh: () => (/* binding */ ignoredByGit),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78320);
/* harmony import */ var _base_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15619);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8551);
/* harmony import */ var _base_stored_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29744);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7502);
/* harmony import */ var _master_master_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(42922);










const STATEMENT = "mistake.yml";
/** Every file but the solution's and the mistakes'. */
function unsolvedFiles({ folder }) {
    return (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder).filter((file) => !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) && !(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .MISTAKES */ .kH));
}
function ignoredByGit({ folder, path }, files) {
    const input = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path), ...files].join("\0");
    const git = (0,_base_git_js__WEBPACK_IMPORTED_MODULE_4__/* .runGitSync */ .b)(["check-ignore", "--stdin", "-z"], { cwd: folder, input });
    const ignored = git?.status === 0 ? git.stdout.split("\0").filter(Boolean) : [];
    // An exercise may lie in an ignored folder of some other repository.
    return new Set(ignored.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) ? [] : ignored);
}
/** The files that a student starts from, and the manifest's own, without `cutStarters` and what git ignores. */
function starterFiles(manifest) {
    const files = unsolvedFiles(manifest);
    const ignored = ignoredByGit(manifest, files);
    return files.filter((file) => !ignored.has(file));
}
/** Each path starts with the solution's folder. */
const solutionFiles = ({ folder }) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ)) ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)(folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ) : [];
function requireSolution(manifest) {
    if (solutionFiles(manifest).length > 0)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .shownPath */ .pS)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .SOLUTION */ .iZ))} is missing or empty. Put the solved files there, under the same paths as the starter's.`);
}
/** Copies the starter to `target`, with the files of the sub-folder `overlay` laid over it. */
function layOut(manifest, target, overlay) {
    const sources = new Map(starterFiles(manifest).map((file) => [file, file]));
    for (const file of overlay ? (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .filesIn */ .nG)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, overlay)) : []) {
        // Otherwise the file would be written through a link of the starter.
        for (const other of sources.keys())
            if ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtOrBelow */ .a5)(file, other))
                sources.delete(other);
        if (file !== STATEMENT)
            sources.set(file, `${overlay}/${file}`);
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(target, { recursive: true });
    for (const [file, source] of sources) {
        const from = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(manifest.folder, source);
        (0,_base_files_js__WEBPACK_IMPORTED_MODULE_3__/* .unlessGone */ .Wi)(from, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)(from, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), { verbatimSymlinks: true }));
    }
    for (const [file, text] of (0,_master_master_js__WEBPACK_IMPORTED_MODULE_9__/* .cutStarters */ .XG)(manifest))
        if (!sources.has(file))
            (0,_base_stored_js__WEBPACK_IMPORTED_MODULE_6__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(target, file), text);
}


/***/ }),

/***/ 22710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   isClassroom: () => (/* binding */ isClassroom),
/* harmony export */   q: () => (/* binding */ readClassroom)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44124);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7502);
/* harmony import */ var _manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(97546);






const JSON_PATH = ".github/classroom/autograding.json";
const WORKFLOW_PATH = ".github/workflows/classroom.yml";
const GRADER = /\/autograding-(command|io|python)-grader@/;
function textOf(entry, key) {
    const field = entry?.child(key);
    return !field || field.json === null ? "" : field.text;
}
function numberOf(entry, key) {
    const number = Number(textOf(entry, key));
    if (number >= 0)
        return number;
    return entry?.child(key)?.refuse(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} must be a number, 0 or more.`) ?? 0;
}
function readJsonTests(root) {
    return (root.child("tests")?.items ?? []).map((test, index) => ({
        name: textOf(test, "name").trim() || `Test ${index + 1}`,
        setup: textOf(test, "setup"),
        run: textOf(test, "run"),
        input: textOf(test, "input"),
        output: textOf(test, "output"),
        comparison: textOf(test, "comparison"),
        minutes: numberOf(test, "timeout") || 1,
        points: numberOf(test, "points"),
    }));
}
function readGrader(step, grader) {
    const inputs = step.child("with");
    const input = (key) => textOf(inputs, key).trim();
    const comparison = input("comparison-method");
    return {
        name: input("test-name") || textOf(step, "name") || textOf(step, "id") || "Tests",
        setup: input("setup-command"),
        run: grader === "python" ? undefined : input("command"),
        input: grader === "io" ? input("input") : "",
        output: grader === "io" ? input("expected-output") : "",
        comparison,
        minutes: numberOf(inputs, "timeout") || 10,
        points: Math.trunc(numberOf(inputs, "max-score")),
    };
}
function readWorkflow(root, found) {
    const jobs = root.child("jobs")?.fields.map(([, job]) => job) ?? [];
    const steps = jobs.flatMap((job) => job.child("steps")?.items ?? []);
    const reporter = steps.find((step) => textOf(step, "uses").includes("/autograding-grading-reporter@"));
    const counted = reporter &&
        textOf(reporter.child("with"), "runners")
            .toLowerCase()
            .split(",")
            .map((id) => id.trim());
    for (const part of [root, ...jobs]) {
        for (const key of ["env", "services", "container", "strategy", "defaults"].filter((each) => part.child(each))) {
            found.notes.push(`The workflow's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} on line ${part.child(key)?.origin.line} is not carried over.`);
        }
    }
    for (const step of steps) {
        const uses = textOf(step, "uses");
        const grader = GRADER.exec(uses)?.[1];
        if (grader) {
            const test = readGrader(step, grader);
            if (counted && test.points > 0 && !counted.includes(textOf(step, "id").toLowerCase())) {
                found.notes.push(`${test.name}: the reporter's \`runners\` leave it out, so its ${test.points} points did not count, and do not now.`);
                test.points = 0;
            }
            for (const key of ["if", "env"].filter((each) => step.child(each))) {
                found.notes.push(`${test.name}: its step's ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(key)} is not carried over.`);
            }
            found.tests.push(test);
        }
        else if (uses.startsWith("actions/setup-python@")) {
            const version = textOf(step.child("with"), "python-version");
            if (/^3\.[1-9]\d(\.\d+)?$/.test(version))
                found.pythonVersion = version;
            else if (version !== "3.x")
                found.notes.push(`Python ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(version || "of setup-python")} is not carried over; 3.10 or later is used.`);
        }
        else if (step.child("run")) {
            found.scripts.push(textOf(step, "run"));
        }
        else if (step !== reporter && !/^(actions\/checkout|[\w-]+\/autograding)@/.test(uses)) {
            found.notes.push(`The workflow's step ${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .quoted */ .TL)(uses)} is not carried over.`);
        }
    }
}
/** Whether `source` is a repository with Classroom's files, or a file that is no notebook. */
function isClassroom(source) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(source, { throwIfNoEntry: false })?.isFile())
        return !(0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .isNotebook */ .Aj)(source);
    return [WORKFLOW_PATH, JSON_PATH].some((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, path)));
}
/** Reads a repository's Classroom tests. `source` is its root, or one of the two files. */
function readClassroom(source) {
    const given = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(source);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(given))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(given)} does not exist.`);
    const isFolder = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(given).isDirectory();
    const folder = isFolder ? given : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(given).replace(/[\\/]\.github[\\/](classroom|workflows)$/, "");
    const [workflow, json] = [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, WORKFLOW_PATH), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, JSON_PATH)];
    const found = { folder, path: given, tests: [], scripts: [], notes: [] };
    const errors = new _manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ManifestErrors */ .hl();
    // The first generation has a workflow too, which only starts the action that reads the JSON file.
    for (const path of isFolder ? [workflow, json] : [given, json]) {
        if (found.tests.length > 0 || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
            continue;
        const root = (0,_manifest_yaml_document_js__WEBPACK_IMPORTED_MODULE_5__/* .readDocument */ .u)(path, errors);
        found.path = path;
        if (root.child("jobs"))
            readWorkflow(root, found);
        else
            found.tests = readJsonTests(root);
    }
    errors.throwIfAny();
    if (found.tests.length > 0)
        return found;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${(0,_manifest_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .shownPath */ .pS)(given)} has no Classroom tests. They are looked for in ${JSON_PATH}, and in the grader steps of ${WORKFLOW_PATH}.`);
}


/***/ }),

/***/ 62604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  importClassroom: () => (/* binding */ importClassroom)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./.compiled/base/errors.js
var errors = __webpack_require__(25024);
// EXTERNAL MODULE: ./.compiled/base/files.js
var base_files = __webpack_require__(78320);
// EXTERNAL MODULE: ./.compiled/base/paths.js
var paths = __webpack_require__(8551);
// EXTERNAL MODULE: ./.compiled/manifest/load.js + 7 modules
var load = __webpack_require__(6828);
// EXTERNAL MODULE: ./.compiled/manifest/settings/python.js
var python = __webpack_require__(12863);
// EXTERNAL MODULE: ./.compiled/manifest/settings/units.js
var units = __webpack_require__(2874);
// EXTERNAL MODULE: ./.compiled/report/score.js
var score = __webpack_require__(5610);
// EXTERNAL MODULE: ./.compiled/authoring/new-files.js
var new_files = __webpack_require__(59379);
// EXTERNAL MODULE: ./.compiled/authoring/import/classroom.js
var import_classroom = __webpack_require__(22710);
// EXTERNAL MODULE: ./.compiled/base/prose.js
var prose = __webpack_require__(97240);
// EXTERNAL MODULE: ./.compiled/manifest/errors.js
var manifest_errors = __webpack_require__(44124);
// EXTERNAL MODULE: ./.compiled/manifest/expect/regex.js
var regex = __webpack_require__(75142);
// EXTERNAL MODULE: ./.compiled/manifest/manifest.js
var manifest = __webpack_require__(7502);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
;// CONCATENATED MODULE: ./.compiled/authoring/import/command-line.js

const QUOTED = String.raw `'[^']*'|"(?:\\.|[^"\\])*"|\\.`;
const COMMAND = new RegExp(String.raw `((?:${QUOTED}|&(?!&)|[^;&\n])+)(&&|;|\n|$)`, "gs");
/** In a line with these, taking one command out could change what the others mean. */
const COMPOUND = /[(){}`]|\|\||<<|(^|[;&\n])\s*(if|for|while|until|case)\s/;
const PIP = /^(?:python[\d.]* -m pip|pip[\d.]*|uv pip) install /;
const INSTALL_IF_PRESENT = /\bif \[ -[ef] \S+ \];\s*then\s+([\w -]*pip3? install -r \S+?)[;\s]+fi\b/g;
const HARMLESS_PIP_OPTION = /^(-[Uq]+|--(upgrade|quiet|user|system|no-cache-dir|break-system-packages|disable-pip-version-check|force-reinstall))$/;
/** Commands that the checker's own environment makes needless. */
const ENVIRONMENT = /^(python[\d.]* -m (venv|ensurepip)|virtualenv|(source|\.) \S*activate|apt(-get)? (-\S+ )*update)( |$)/;
const NEEDS_THE_MACHINE = /^(sudo|apt|apt-get|brew|conda|mamba|npm|curl|wget|docker|poetry|pipenv|pip[\d.]*|python[\d.]* -m pip|git clone)( |$)/;
/** The words of a command that has no operator, variable or pattern. */
function plainWords(command) {
    if (/[$`\n]/.test(command))
        return undefined;
    const words = (0,shell_quote.parse)(command).filter((word) => typeof word === "string" || !("comment" in word));
    return words.every((word) => typeof word === "string") ? words : undefined;
}
/** What a `pip install` asks for, if a list of requirements can say the same. */
function requirementsOf(command) {
    const written = PIP.test(command) ? command.replace(PIP, "") : undefined;
    // Output that is thrown away does not matter, and a version that lacks its quotes was meant as one.
    const words = written &&
        plainWords(written.replace(/\s(\d?>|&>)\s*\S+/g, "").replace(/(?<=\s|^)[\w.-]+[<>]\S+/g, "'$&'"));
    if (!words)
        return undefined;
    const requirements = [];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (word === "-r" || word === "--requirement")
            requirements.push(`-r ${words.shift()}`);
        else if (!word.startsWith("-"))
            requirements.push(word);
        else if (word !== "-e" && !HARMLESS_PIP_OPTION.test(word))
            return undefined;
    }
    return requirements.filter((requirement) => requirement !== "pip");
}
/** Takes the installing out of a shell line. */
function splitInstalls(line) {
    const split = { requirements: [], impossible: [], rest: "" };
    const joined = line.replace(/\\\r?\n/g, " ").replace(INSTALL_IF_PRESENT, "$1");
    if (COMPOUND.test(joined.replace(new RegExp(QUOTED, "gs"), ""))) {
        const installs = /\b(sudo|apt-get|pip[\d.]* install)\b/.test(joined);
        return installs ? { ...split, impossible: [line.trim()] } : { ...split, rest: line.trim() };
    }
    for (const [whole, written = ""] of joined.matchAll(COMMAND)) {
        const command = written
            .trim()
            .replace(/\s+/g, " ")
            .replace(/^sudo (-[HE] )*/, "");
        const requirements = requirementsOf(command);
        if (requirements)
            split.requirements.push(...requirements);
        else if (command === "" || command.startsWith("#") || ENVIRONMENT.test(command))
            continue;
        else if (NEEDS_THE_MACHINE.test(command))
            split.impossible.push(written.trim());
        else
            split.rest += whole.replace(/^(\s*)sudo (-[HE] )*/, "$1");
    }
    return { ...split, rest: split.rest.trim().replace(/\s*(&&|;)$/, "") };
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/pytest-line.js






const ONLY_CHANGES_OUTPUT = /^(-[vqsx]+|-r\w+|--(verbose|quiet|no-header|no-summary|disable-warnings|(tb|color|capture)=\w+))$/;
const runsPytest = (line) => /\bpy\.?test\b/.test(line);
/** The repository's test files that a path stands for, with every `conftest.py` that applies to them. */
function testFiles(folder, target) {
    const path = external_node_path_.posix.normalize((0,manifest/* pathOfTarget */.GL)(target)).replace(/\/$/, "");
    const applies = (file) => external_node_path_.posix.basename(file) === "conftest.py" && (0,paths/* isAtOrBelow */.a5)(path, external_node_path_.posix.dirname(file));
    return (0,base_files/* filesIn */.nG)(folder).filter((file) => file === path || applies(file) || ((0,paths/* isAtOrBelow */.a5)(file, path) && (0,manifest/* isTestCode */.MH)(file)));
}
function hasSettings(folder) {
    return ["pytest.ini", "pyproject.toml", "setup.cfg", "tox.ini"]
        .map((name) => (0,external_node_path_.join)(folder, name))
        .some((path) => (0,external_node_fs_.existsSync)(path) && /^\[(tool[.:])?pytest/m.test((0,external_node_fs_.readFileSync)(path, "latin1")));
}
/** A line as a `pytest` check, which explains each test, unless that could give another verdict. */
function asPytestCheck(line, folder) {
    const [, tail] = /^(?:python[\d.]* -m )?py\.?test(?:-3)?((?:\s.*)?)$/s.exec(line) ?? [];
    const words = tail === undefined ? undefined : plainWords(tail);
    if (!words)
        return undefined;
    const [paths, args] = [[], []];
    for (let word = words.shift(); word !== undefined; word = words.shift()) {
        if (word === "-k" || word === "-m")
            args.push(word, words.shift() ?? "");
        else if (!word.startsWith("-"))
            paths.push(word);
        else if (!ONLY_CHANGES_OUTPUT.test(word))
            return undefined;
    }
    const [path = ".", ...others] = paths;
    // To Classroom a skipped test was no failure; a `pytest` check gives it nothing.
    const maySkip = (file) => /\.(importorskip|skip|xfail|expectedFailure)|SkipTest/.test((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file), "latin1"));
    if (others.length > 0 ||
        /^(\/|\.\.)/.test(path) ||
        hasSettings(folder) ||
        testFiles(folder, path).some(maySkip))
        return undefined;
    return { path, args: args.length > 0 ? args : undefined };
}

// EXTERNAL MODULE: ./.compiled/base/text.js
var base_text = __webpack_require__(83688);
;// CONCATENATED MODULE: ./.compiled/authoring/import/test-owner.js
// Whether a file that a Classroom test runs is the instructor's test, or the file that students complete.






/** A whole word of the path, which `contest.py` and `grades.py` do not have. */
const NAMED_AS_TESTS = /(?<![a-z])((unit|py)?test(s|es?|ing)?|(auto)?grad(e|er|ing))(?![a-z])/i;
const TEST = /^\s*(async +)?def +test|^\s*assert\b|^class .*TestCase/m;
const GAP = /^\s+(raise NotImplementedError\b|(return )?\.\.\.\s*$)|#.*\byour (code|solution)\b|^def (?!test|set_?up|tear_?down).*:\s+(("""|''')[\s\S]*?\5\s+)?(#.*\s+)*pass\b/im;
const RUNS_OTHER_CODE = /\b(subprocess|runpy|importlib|exec|__import__|pexpect|testbook|nbformat|os\.system|os\.popen)\b/;
/** Whether it imports or runs another script of the repository. */
function reachesOut(folder, file, text) {
    const imported = text.match(/^\s*(import|from) .*/gm)?.flatMap((line) => line.split(/\W+/)) ?? [];
    const modules = (0,base_files/* filesIn */.nG)(folder).filter((other) => other !== file && other.endsWith(".py"));
    return (RUNS_OTHER_CODE.test(text) ||
        modules.some((other) => [(0,external_node_path_.parse)(other).name, (0,external_node_path_.parse)(other).dir].some((name) => name && imported.includes(name))));
}
/** The file's own function or class that its assertions call, if there is one. */
function ownCodeUnderTest(text) {
    const assertions = text.match(/^\s*(assert\b|self\.assert|\w+ *= *\w+\().*/gm)?.join("\n") ?? "";
    return [...text.matchAll(/^(?<!^@.*\n)(?:def|class) +(?!test|Test|_)(\w+)/gm)]
        .map(([, name = ""]) => name)
        .find((name) => new RegExp(`(?<![\\w.])${name}\\(`).test(assertions));
}
/** The code decides, and the name only where the code allows both. If the two disagree, there is a doubt. */
function ownerOfTestFile(folder, file) {
    if (!file.endsWith(".py"))
        return "instructor";
    const isNamedAsTests = (0,manifest/* isTestCode */.MH)(file) || NAMED_AS_TESTS.test(file.replace(/([a-z])([A-Z])/g, "$1_$2"));
    const path = (0,external_node_path_.join)(folder, file);
    if (!(0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.isFile())
        return isNamedAsTests ? "instructor" : "student";
    const { text } = (0,base_text/* decodeText */.g7)((0,external_node_fs_.readFileSync)(path));
    const [hasTests, isDriver, own] = [TEST.test(text), reachesOut(folder, file, text), ownCodeUnderTest(text)];
    if (GAP.test(text) && !(isNamedAsTests && isDriver))
        return "student";
    if (!hasTests)
        return (0,manifest/* isTestCode */.MH)(file) || (isNamedAsTests && (isDriver || /\b(py|unit)test\b/.test(text)))
            ? "instructor"
            : "student";
    if (!own)
        return isNamedAsTests || (isDriver && !/\binput\(|^def (?!test)/m.test(text)) ? "instructor" : "student";
    // The module that students are to create is in no template, so any import may be of that.
    if (isNamedAsTests && (isDriver || /^\s*(import|from) (?!(pytest|unittest|math|typing)\b)/m.test(text)))
        return "instructor";
    if (!isNamedAsTests && !isDriver)
        return "student";
    return isNamedAsTests
        ? { doubt: `it is named as tests, but they test its own ${(0,manifest_errors/* quoted */.TL)(own)}` }
        : { doubt: `its tests use other code of the repository, and also its own ${(0,manifest_errors/* quoted */.TL)(own)}` };
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/convert.js











/** Gathers what the tests need as a whole, while turning each into a task. */
class Conversion {
    requirements = new Set();
    protected = new Set();
    notes;
    /** The files that may be tests or the students' work, each with a clause that says why. */
    doubts = new Map();
    #folder;
    #flagged;
    constructor({ folder, notes, scripts }, flagged) {
        this.#flagged = flagged;
        for (const [file, owner] of flagged)
            if (owner === "instructor")
                this.protected.add(file);
        this.#folder = folder;
        this.notes = new Set(notes);
        for (const rest of scripts.map((script) => this.#withoutInstalls(script))) {
            if (rest)
                this.notes.add(`The workflow's step ${(0,manifest_errors/* quoted */.TL)(rest)} is not carried over.`);
        }
    }
    #withoutInstalls(line) {
        const { requirements, impossible, rest } = splitInstalls(line);
        for (const requirement of requirements) {
            const [, local] = /^(?:-r |(?=\.))([^[]*)/.exec(requirement) ?? [];
            if (local && !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.#folder, local))) {
                this.notes.add(`${(0,manifest_errors/* quoted */.TL)(local)} is not in the repository, so it is not installed.`);
                continue;
            }
            if (requirement.startsWith(".")) {
                this.notes.add(`Of ${(0,manifest_errors/* quoted */.TL)(requirement)}, only the dependencies are installed. Check that the tests can import the code.`);
            }
            this.requirements.add(requirement);
        }
        for (const command of impossible) {
            this.notes.add(`${(0,manifest_errors/* quoted */.TL)(command)} is not carried over: checks have no root and no network. List packages under \`python.requirements\`.`);
        }
        // The exercise's own interpreter is the one that has its packages.
        return rest.replace(/(?<![\w/.-])(?:\/usr\/bin\/python[\d.]*|python3\.\d+)(?=\s)/g, "python");
    }
    /** The text of the repository's own script, if a set-up line only starts one that only installs. */
    #installScript(setup) {
        const [, name] = /^(?:(?:ba)?sh +(?:\.\/)?|\.\/)([\w/.-]+)$/.exec(setup.trim()) ?? [];
        if (!name || !(0,base_files/* filesIn */.nG)(this.#folder).includes(name))
            return undefined;
        const script = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(this.#folder, name), "utf8").replace(/^\s*(#|set -).*/gm, "");
        return splitInstalls(script).rest === "" ? script : undefined;
    }
    #isStudents(file) {
        const owner = this.#flagged.get(file) ?? ownerOfTestFile(this.#folder, file);
        if (typeof owner === "object")
            this.doubts.set(file, owner.doubt);
        return owner === "student";
    }
    #protect(targets) {
        const files = targets.flatMap((target) => testFiles(this.#folder, target));
        for (const file of files)
            if (!this.#isStudents(file))
                this.protected.add(file);
    }
    /** Throws if the comparison cannot be carried over. */
    #stdoutOf({ name, output, input, comparison }) {
        const text = output.replaceAll("\r\n", "\n").trim();
        if (!output && !input)
            return undefined;
        if (comparison === "regex") {
            return (0,regex/* matchesAnything */.G)(output, (0,regex/* compileRegex */.D)(output)) ? undefined : { regex: output, trim: true };
        }
        if (/[ \t]\n/.test(text))
            this.notes.add(`${name}: spaces at the end of a line no longer count.`);
        if (comparison === "exact")
            return { equals: text, trim: true };
        return text ? { contains: [text] } : undefined;
    }
    #action(test) {
        const setup = this.#withoutInstalls(this.#installScript(test.setup) ?? test.setup);
        if (test.run === undefined) {
            if (setup)
                this.notes.add(`${test.name}: its set-up ${(0,manifest_errors/* quoted */.TL)(setup)} is not carried over.`);
            this.notes.add(`${test.name}: a skipped test earns nothing, and packages come only from \`python.requirements\`.`);
            this.#protect(["."]);
            return { pytest: "." };
        }
        const run = this.#withoutInstalls(test.run);
        if (!run)
            throw new Error("nothing is left to run");
        if (`${run}${test.input}${test.output}`.includes("${{"))
            throw new Error("it uses an expression of the workflow");
        const stdout = this.#stdoutOf(test);
        const pytest = setup || stdout || test.input ? undefined : asPytestCheck(run, this.#folder);
        if (pytest) {
            this.#protect([pytest.path]);
            const file = external_node_path_.posix.normalize((0,manifest/* pathOfTarget */.GL)(pytest.path));
            if (!this.#isStudents(file))
                return { pytest: { ...pytest, partial: false } };
            this.notes.add(`${(0,manifest_errors/* quoted */.TL)(file)} is taken for the students' own file, so they can edit the tests in it. If it is yours, import again with --protect.`);
            return { file, pytest: { ...pytest, partial: false } };
        }
        if (runsPytest(run))
            this.requirements.add("pytest");
        const named = plainWords(run)?.filter((word) => /^\w.*\.py(::|$)|^tests?\/?$/.test(word)) ?? [];
        this.#protect(named.length === 0 && /\b(py|unit)test\b/.test(run) ? ["."] : named);
        if (setup)
            this.notes.add(`The set-up ${(0,manifest_errors/* quoted */.TL)(setup)} now runs inside its check, with no network, and serves no later test. List any packages that it installs under \`python.requirements\`.`);
        // The set-up had a shell of its own, and neither its output nor its input counted.
        const command = setup ? `(\n${setup}\n) </dev/null >&2 || exit\n${run}` : run;
        return { command, stdin: test.input || undefined, expect: stdout && { stdout } };
    }
    /** The task for a test, without its id; none if it cannot be carried over, which the notes then say. */
    taskFor(test) {
        try {
            const { name, points, minutes } = test;
            const { file, ...action } = this.#action(test);
            return {
                title: name,
                file,
                answer: undefined,
                checks: [{ name, points, limits: { time: `${minutes}m` }, ...action }],
            };
        }
        catch (error) {
            this.notes.add(`${test.name} is left out, with its ${(0,prose/* counted */.hS)(test.points, "point")}: ${(0,errors/* messageOf */.bD)(error)}.`);
            return undefined;
        }
    }
}

// EXTERNAL MODULE: ./.compiled/authoring/import/manifest-parts.js
var manifest_parts = __webpack_require__(21107);
// EXTERNAL MODULE: ./.compiled/authoring/import/owners.js
var owners = __webpack_require__(52265);
// EXTERNAL MODULE: ./.compiled/authoring/import/rehearsal.js
var rehearsal = __webpack_require__(95210);
// EXTERNAL MODULE: ./.compiled/environment/python/find-python.js
var find_python = __webpack_require__(97122);
// EXTERNAL MODULE: ./.compiled/authoring/run-script.js
var run_script = __webpack_require__(34824);
;// CONCATENATED MODULE: ./.compiled/authoring/import/tested-names.js
// Gives a Classroom test its `answer`, where its code leaves no doubt.








/** For each pytest target, the one function or class of the students' scripts that it uses, if there is just one. */
async function testedNames(folder, targets, instructorsFiles, options) {
    const read = (file) => (0,base_text/* readText */.yR)((0,external_node_path_.join)(folder, file));
    const known = targets.flatMap((target = "") => {
        const file = external_node_path_.posix.normalize((0,manifest/* pathOfTarget */.GL)(target));
        if (!instructorsFiles.has(file) || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, file)))
            return [];
        const tests = [file, ...testFiles(folder, file).filter((other) => other !== file)];
        return { target, tests: tests.map(read), selector: target.split("::").slice(1) };
    });
    if (known.length === 0)
        return [];
    const files = (0,base_files/* filesIn */.nG)(folder).filter((file) => file.endsWith(".py") && !instructorsFiles.has(file));
    const scripts = Object.fromEntries(files.map((file) => [file.slice(0, -3).replaceAll("/", "."), read(file)]));
    // Importing from Classroom needs no Python otherwise, and `answer` is optional.
    const interpreter = await (0,find_python/* findPython */.K)(undefined, options.python, options.signal).catch(() => undefined);
    if (!interpreter)
        return [];
    const found = await (0,run_script/* runScript */.j)(interpreter.python, "import.tested_names.tested_names", { targets: known, scripts }, "read the tests");
    return targets.map((target) => {
        const [module, answer] = found[known.findIndex((each) => each.target === target)] ?? [];
        return module && answer ? { file: `${module.replaceAll(".", "/")}.py`, answer } : undefined;
    });
}

;// CONCATENATED MODULE: ./.compiled/authoring/import/import.js

















/** GitHub ends a job after six hours. */
const LONGEST_MINUTES = 360;
const slugOf = (name) => name
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.join("-") ?? "test";
/** Writes `exercise.yml` at the root of a Classroom repository. `notes` say what differs. */
async function importClassroom(source, options) {
    const classroom = (0,import_classroom/* readClassroom */.q)(source);
    const { folder, tests, pythonVersion } = classroom;
    const conversion = new Conversion(classroom, (0,owners/* flaggedOwners */.v)(folder, (0,base_files/* filesIn */.nG)(folder), options));
    const hasPoints = tests.some((test) => test.points > 0);
    if (!hasPoints)
        conversion.notes.add("No test had points, so each now has 1.");
    const ids = new Set();
    const tasks = tests.flatMap((test) => {
        const minutes = Math.min(test.minutes, LONGEST_MINUTES);
        const task = conversion.taskFor({ ...test, minutes, points: hasPoints ? test.points : 1 });
        return task ? [{ id: (0,manifest_parts/* idFor */.z)(slugOf(test.name), ids), ...task }] : [];
    });
    if (conversion.doubts.size > 0)
        throw (0,owners/* unclearOwners */.d)(conversion.doubts);
    const notes = [...conversion.notes];
    if (tasks.length === 0)
        throw new errors/* UsageError */.eb(["No test can be carried over.", ...notes].join("\n"));
    const targets = tasks.map(({ checks: [{ pytest }] }) => typeof pytest === "object" ? pytest.path : undefined);
    const answers = await testedNames(folder, targets, conversion.protected, options);
    // Classroom installed a requirements file only when a test asked for it.
    const hasDefault = python/* DEFAULT_REQUIREMENTS */.R.some((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
    const requirements = conversion.requirements.size > 0 || hasDefault ? [...conversion.requirements] : undefined;
    const minutes = Math.min(Math.ceil((0,score/* total */.X5)(tests.map((test) => test.minutes))), LONGEST_MINUTES);
    const document = new dist/* Document */.yo({
        version: 1,
        title: (0,external_node_path_.basename)(folder),
        python: (pythonVersion ?? requirements) && { version: pythonVersion, requirements },
        deadline: minutes * 60 > units/* DEFAULT_DEADLINE */.Du ? `${minutes}m` : undefined,
        protected: conversion.protected.size > 0 ? [...conversion.protected].sort() : undefined,
        tasks: tasks.map((task, index) => ({ ...task, ...answers[index] })),
    });
    document.commentBefore = (0,manifest_parts/* importComment */.J)(`Imported from ${(0,paths/* portablePath */.T9)(folder, classroom.path)}.`, notes);
    (0,new_files/* writeNewFiles */.zn)(folder, { "exercise.yml": document.toString({ lineWidth: 0 }) });
    const manifest = await (0,load.loadExercise)({ folder });
    return { manifest, notes, findings: options.trial === false ? [] : await (0,rehearsal/* tryRepository */.ST)(manifest, options) };
}


/***/ }),

/***/ 34824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ runScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25024);
/* harmony import */ var _base_locations_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31655);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85661);
/* harmony import */ var _base_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18702);
/* harmony import */ var _environment_program_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(98311);







/** Calls a Python function under `authoring/`, such as `init.draft.draft`. `job` completes "Python could not …". */
function runScript(python, name, input, job) {
    return (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .inTemporaryFolder */ .P)(async (folder) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "input.json");
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, JSON.stringify(input));
        const variables = {
            PYTHONPATH: (0,_base_locations_js__WEBPACK_IMPORTED_MODULE_3__/* .shippedPath */ .xd)(""),
            // The order of a set must not change between runs, and Hypothesis must leave no files behind.
            PYTHONHASHSEED: "0",
            HYPOTHESIS_STORAGE_DIRECTORY: folder,
        };
        const command = [python, "-B", "-m", "authoring.run_script", name, path];
        const { ok, stdout, output } = await (0,_environment_program_js__WEBPACK_IMPORTED_MODULE_6__/* .runProgram */ .mB)(command, { variables });
        const lastLine = (text) => text.trim().split("\n").at(-1) ?? "";
        if (!ok)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckerError */ .ux(`Python could not ${job}: ${lastLine(output)}`);
        return (0,_base_value_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(lastLine(stdout));
    });
}


/***/ }),

/***/ 5891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DY: () => (/* binding */ whySolutionFailed),
/* harmony export */   KE: () => (/* binding */ whyFailed),
/* harmony export */   Ti: () => (/* binding */ trialsIn),
/* harmony export */   Xx: () => (/* binding */ prepareTrials),
/* harmony export */   cX: () => (/* binding */ withChecks)
/* harmony export */ });
/* harmony import */ var _base_prose_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97240);
/* harmony import */ var _base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85661);
/* harmony import */ var _check_submission_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92442);
/* harmony import */ var _environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22979);
/* harmony import */ var _manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7502);
/* harmony import */ var _report_score_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5610);
/* harmony import */ var _exercise_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57012);







async function prepareTrials(whole, options) {
    return trialsIn(await (0,_environment_prepare_js__WEBPACK_IMPORTED_MODULE_2__/* .prepareEnvironment */ .z)({ ...options, manifest: whole }), whole, options.signal);
}
function trialsIn(environment, whole, signal) {
    return (overlay, { manifest = whole, onObservation, diagnosis = false } = {}) => (0,_base_temporary_folder_js__WEBPACK_IMPORTED_MODULE_0__/* .inTemporaryFolder */ .P)(async (folder) => {
        (0,_exercise_files_js__WEBPACK_IMPORTED_MODULE_4__/* .layOut */ .v8)(whole, folder, overlay);
        const seen = new Map();
        const checked = await (0,_check_submission_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSubmission */ .j)({
            folder,
            manifest,
            environment,
            diagnosis,
            signal,
            onObservation(check, observation) {
                seen.set(check, observation);
                onObservation?.(check, observation);
            },
        });
        const checks = (0,_manifest_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .checksIn */ .Jr)(manifest);
        const results = (0,_report_score_js__WEBPACK_IMPORTED_MODULE_5__/* .checksOf */ .tg)(checked.unredacted).map((report, index) => {
            const check = checks[index];
            return [check, { report, observation: seen.get(check) ?? {} }];
        });
        return { ...checked, results: new Map(results) };
    });
}
/** The manifest with other checks, and without `needs`, so that each of them runs whatever the others do. */
function withChecks(manifest, replace) {
    const tasks = manifest.tasks.map((task) => ({
        ...task,
        needs: [],
        stopsAtFailure: false,
        followThrough: 0,
        checks: task.checks.flatMap(replace),
    }));
    return { ...manifest, tasks: tasks.filter(({ checks }) => checks.length > 0) };
}
function whyFailed({ outcome, feedback }) {
    return feedback ? `${outcome}: ${feedback.message}` : outcome;
}
/** Why the solution fails a check, in brackets, with the fix where that is known. */
function whySolutionFailed({ report, observation: { step, inputResults = [] } }) {
    const name = [step, ...inputResults].find((each) => each?.raised?.isCheckName)?.raised?.name;
    if (name === undefined)
        return `(${whyFailed(report)})`;
    return (`(${whyFailed(report)}) ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name)} belongs to the check, so the checked code cannot see it. ` +
        `To share it, declare it ${(0,_base_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(`global ${name}`)} in \`setup\`.`);
}


/***/ }),

/***/ 15619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runGit),
/* harmony export */   b: () => (/* binding */ runGitSync)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25024);


const LIMITS = { timeout: 120_000, maxBuffer: 2 ** 28 };
const unfinished = (error) => new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckerError */ .ux(`git did not finish: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error).split("\n")[0]}`);
/** Runs git to its end. `undefined` means that git is not installed; a failing status is no error. */
function runGit(args, { input, ...options }) {
    return new Promise((resolve, reject) => {
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFile)("git", args, { ...options, ...LIMITS }, (error, stdout, stderr) => {
            const status = error ? error.code : 0;
            if (typeof status === "number")
                resolve({ status, stdout, stderr });
            else if (status === "ENOENT")
                resolve(undefined);
            else
                reject(options.signal?.reason ?? unfinished(error));
        });
        // git may end before it has read its input.
        child.stdin?.on("error", () => { }).end(input);
    });
}
/** `runGit` for a command that has nothing else to do meanwhile. */
function runGitSync(args, options) {
    const { status, stdout, stderr, error } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, {
        ...options,
        ...LIMITS,
        encoding: "utf8",
    });
    if (status !== null)
        return { status, stdout, stderr };
    if (error && "code" in error && error.code === "ENOENT")
        return undefined;
    throw unfinished(error ?? "it was killed");
}


/***/ })

};
