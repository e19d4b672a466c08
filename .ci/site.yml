# Zensical's settings. site.mjs adds the navigation and the addresses.
site_name: exercise-checker
site_description: Checks Python exercises, and explains what is wrong.
docs_dir: source
site_dir: public
# A page keeps its place, so a picture's path in an HTML tag holds both here and on GitHub.
use_directory_urls: false
extra_css: [site.css]
theme:
  font: false
  features: [content.code.copy, navigation.footer, navigation.sections, search.highlight]
  palette:
    - { media: "(prefers-color-scheme: light)", scheme: default }
    - { media: "(prefers-color-scheme: dark)", scheme: slate }
# Only what GitHub's Markdown has too.
markdown_extensions:
  - sane_lists
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
