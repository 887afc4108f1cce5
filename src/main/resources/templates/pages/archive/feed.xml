<?xml version="1.0" encoding="utf-8"?>
{@java.util.List<io.quasigrid.site.pages.archive.Feed$Entry> entries}
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{language:tag}">
  <id>{inject:site.origin}/feed.xml</id>
  <title>Quasigrid</title>
  <subtitle>{t:site.summary}</subtitle>
  <author><name>Quasigrid</name></author>
  <updated>{updated}</updated>
  <link rel="self" type="application/atom+xml" href="{inject:site.origin}/feed.xml"/>
  <link rel="alternate" type="text/html" href="{inject:site.origin}/"/>
  {#for entry in entries}
  <entry>
    <id>{inject:site.origin}/archive/{entry.day.date}</id>
    <title>{t:archive.feedEntry.with('day', entry.day.title)}</title>
    <link rel="alternate" type="text/html" href="{inject:site.origin}/archive/{entry.day.date}"/>
    <published>{entry.published}</published>
    <updated>{entry.published}</updated>
    <content type="xhtml">
      <div xmlns="http://www.w3.org/1999/xhtml">
        <ul>
          {#for puzzle in entry.day.puzzles}
          <li><a href="{inject:site.origin}/play/{puzzle.id}">{puzzle.label}</a></li>
          {/for}
        </ul>
      </div>
    </content>
  </entry>
  {/for}
</feed>
