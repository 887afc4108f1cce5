package io.quasigrid.site.pages;

import io.quasigrid.platform.web.Site;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;

/** Which entry of the main menu a page belongs to. The entries' names and tabs are in layout.html and sections.html. */
@Named("navigation")
@Singleton
public final class Navigation {
    /** The first segments of the paths in each section. */
    private static final Map<String, Set<String>> SECTIONS = Map.of(
            "today",
            Set.of("", "archive"),
            "practice",
            Set.of("practice", "drills", "sprint", "own"),
            "exam",
            Set.of("exam"),
            "packs",
            Set.of("packs"),
            "compete",
            Set.of("leaderboards", "races", "groups"),
            "learn",
            Set.of("learn", "course", "why", "solver"),
            "admin",
            Set.of("admin"),
            "account",
            Set.of("account", "sign-in"));

    private static final Set<String> WITH_TABS = Set.of("today", "practice", "exam", "compete", "learn");

    private static final Set<String> WITH_PREVIEW = Set.of("races", "exam", "own");

    private static final Set<String> EXAM_TABS =
            Set.of("/exam/learn", "/exam/progress", "/exam/question", "/exam/classes");

    private final Site site;

    Navigation(Site site) {
        this.site = site;
    }

    /** Empty for a page outside the sections. */
    public String section() {
        String first = firstSegment(site.path());
        return SECTIONS.entrySet().stream()
                .filter(section -> section.getValue().contains(first))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** Whether the page is that tab's. The tab of the leaderboards also has the pages below it. */
    public boolean isAt(String tab) {
        return site.path().equals(tab)
                || (tab.equals("/leaderboards") && site.path().startsWith(tab));
    }

    public boolean previewsMock() {
        return site.wantedPath().startsWith("/exam/mocks/");
    }

    /** The picture for a link to this page, unless the page names its own. */
    public String previewImage() {
        String first = firstSegment(site.wantedPath());
        return WITH_PREVIEW.contains(first) ? "img/previews/" + first + ".png" : "img/preview.png";
    }

    private static String firstSegment(String path) {
        String[] segments = path.split("/", -1);
        return segments.length > 1 ? segments[1] : "";
    }

    /** Only a section's top pages have its tabs, so that a board never gives up room to them. */
    public boolean showsTabs() {
        String path = site.path();
        boolean top = (path.length() > 1 && path.lastIndexOf('/') == 0)
                || path.startsWith("/leaderboards/")
                || EXAM_TABS.contains(path);
        return top && WITH_TABS.contains(section());
    }
}
