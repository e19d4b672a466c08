/** What the marking page adds to the styles of every page. */
export const STYLES = `
main { max-width: none; height: 100dvh; padding: 0; display: grid; }
main { grid-template: auto auto minmax(0, 1fr) / 15rem minmax(0, 1fr) minmax(20rem, 28%); }
header, #message { grid-column: 1 / -1; margin: 0; border-bottom: 1px solid var(--rule); }
header { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem 1rem; padding: .5rem 1rem; background: var(--panel); }
header h1 { font-size: 1.1rem; margin: 0; }
#questions { flex: 1 1 20rem; display: flex; gap: .3rem; overflow-x: auto; white-space: nowrap; }
.tools { display: flex; flex-wrap: wrap; align-items: center; gap: .6rem; }
#message { padding: .4rem 1rem; white-space: pre-line; background: rgb(var(--heat) / .14); }
#message:empty { padding: 0; border: 0; }
#error:empty, #warning:empty { display: none; }
button, input, textarea { font: inherit; color: inherit; }
button { background: var(--page); border: 1px solid var(--rule); border-radius: 6px; padding: .2rem .7rem; cursor: pointer; }
button[aria-current=true], #save.unsaved { background: var(--link); border-color: var(--link); color: var(--page); }
:focus-visible { outline: 2px solid var(--link); }
#list, #reading, aside { overflow-y: auto; }
#list { margin: 0; padding: 0; list-style: none; font-size: .85rem; border-right: 1px solid var(--rule); }
#list li { display: flex; gap: .4rem; padding: .25rem .6rem; cursor: pointer; white-space: nowrap; scroll-margin: 4rem; }
#list li[aria-current=true] { background: var(--panel); box-shadow: inset 3px 0 var(--link); font-weight: 600; }
#list li span { flex: 1; overflow: hidden; text-overflow: ellipsis; }
#list li b { color: var(--good); }
#reading { padding: .8rem 1.5rem 2rem; }
#who { margin: 0 0 .8rem; font-size: .95rem; color: var(--quiet); }
#answer { max-width: 52rem; contain: paint; }
aside { padding: .4rem 1rem; border-left: 1px solid var(--rule); display: flex; flex-direction: column; }
aside > * { flex: none; }
aside > p { margin: .4rem 0; }
aside label, aside summary { font-weight: 600; }
#points, #comment { background: var(--page); border: 1px solid var(--rule); border-radius: 6px; padding: .3rem .5rem; }
#points { width: 4.5rem; margin: 0 .3rem; font-size: 1.25rem; text-align: right; }
#next { float: right; margin-top: .3rem; }
#comment { resize: vertical; }
#reusable { margin: .3rem 0; max-height: 16rem; overflow-y: auto; }
#reusable button { display: block; width: 100%; border: 0; padding: .15rem .3rem; text-align: left; font-size: .9rem; outline-offset: -2px; }
#reusable [aria-pressed=true] { background: var(--panel); font-weight: 600; }
#guide { flex: 1 0 auto; font-size: .9rem; contain: paint; }
#guide details > :not(summary) { margin: 0 0 .4rem; }
dl { display: grid; grid-template-columns: 1fr 1fr; gap: .15rem .5rem; margin: .8rem 0 .4rem; font-size: .78rem; color: var(--quiet); }
dt, dd { display: inline; margin: 0 .3rem 0 0; }
kbd { font: .75rem ui-monospace, monospace; border: 1px solid var(--rule); border-radius: 4px; padding: 0 .3rem; background: var(--panel); }
.prose { overflow-x: auto; }
.prose > :first-child { margin-top: 0; }
.prose :is(h1, h2, h3) { font-size: 1.1rem; margin: .8rem 0 .3rem; }
.guide p { white-space: pre-wrap; }
hr { border: 0; border-top: 1px solid var(--rule); }
.prose table { width: auto; }
blockquote { margin: .6rem 0; padding-left: .8rem; border-left: 3px solid var(--rule); }
pre.text { white-space: pre-wrap; font: inherit; background: none; padding: 0; }
pre.output { background: none; border-left: 3px solid var(--rule); border-radius: 0; }
.remark { font-style: italic; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "Noto Sans Math", "DejaVu Math TeX Gyre", math; font-size: 1.1em; }
math[display=block] { margin: .6rem 0; }
.tml-left { text-align: -webkit-left; }
.tml-right { text-align: -webkit-right; }
@media (max-width: 56rem) {
  main { height: auto; display: block; }
  #list, dl { display: none; }
  #reading { padding: .8rem 1rem; }
  aside { border: 0; }
}
`;
