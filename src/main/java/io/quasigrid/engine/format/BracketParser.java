package io.quasigrid.engine.format;

import io.quasigrid.engine.format.BracketGroup.Kind;
import io.quasigrid.engine.format.BracketGroup.Token;
import io.quasigrid.engine.text.Message;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns source code or printed output in any language into a tree of brackets. It knows no language's grammar. */
final class BracketParser {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_GROUPS = 200_000;
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            // Comments, MATLAB's continuation mark, and the index domain that ends a list in Essence.
            "(?<skip>(?:[%#]|//|\\$[ $]|(?m:^)\\$(?![^\n]*=))[^\n]*+|/\\*(?s:.*?)(?:\\*/|\\z)"
                    + "|\\(\\* (?s:.*?)(?:\\*\\)|\\z)|\\.\\.\\. *+\n(?! *+\\[)|; *+int\\([^()\n]{0,40}\\))",
            "(?:np\\.(?:u?int|float)\\d++|Some)\\((?<boxed>[\\w.-]{1,20})\\)",
            "(?<missing>Missing\\[])",
            "(?<quote>[\"'])(?<quoted>[^\"'\n\\[\\](){}]{0,400}+)\\k<quote>",
            "(?<assign>=|:|<-|be\\b)",
            "(?<word>(?:<>|<NA>|[^\\s\\[\\](){},;|=:\"'%#<])[^\\s\\[\\](){},;|=:\"'%#<]*+)",
            "[\\[\\](){},;|\n]"));
    /** NumPy prints 2 as 2., and R, C and Java write 2L or 2.0f. */
    private static final Pattern TYPED_NUMBER = Pattern.compile("(-?\\d++)(?:\\.0*+[fd]?|[LuU])");

    private static final Pattern TRANSPOSE = Pattern.compile("\\.?'|\\.T\\b|\\.transpose\\(\\)");

    private final String text;
    private final BracketGroup root = new BracketGroup(' ', 1, "", "");
    private final Deque<BracketGroup> open = new ArrayDeque<>(List.of(root));
    private int line = 1;
    private int groups;
    private int unmatchedLine;
    private String lastWord = "";
    private int lastWordEnd = -1;
    private String name = "";
    private boolean inSingleQuotes;

    private BracketParser(String text) {
        this.text = text;
    }

    /** {@code unmatchedLine} has the first bracket without a partner, and is 0 if there is none. */
    record Tree(BracketGroup root, int unmatchedLine) {}

    static Tree parse(String text) {
        Tree tree = new BracketParser(text).parse();
        // In Python, % and // are operators, and taking them for comments may hide a closing bracket.
        Tree python = tree.unmatchedLine() == 0 ? tree : new BracketParser(text.replaceAll("%|//", " ")).parse();
        return python.unmatchedLine() == 0 ? python : tree;
    }

    private Tree parse() {
        if (OPENERS.chars().anyMatch(opener -> text.indexOf(opener) >= 0)) {
            for (Matcher token = TOKEN.matcher(text); token.find(); ) {
                take(token);
                for (int index = token.start(); index < token.end(); index++) {
                    line += text.charAt(index) == '\n' ? 1 : 0;
                }
            }
        }
        return new Tree(root, unmatchedLine == 0 && open.size() > 1 ? open.element().line : unmatchedLine);
    }

    private void take(Matcher token) {
        if (token.start("skip") >= 0) {
            return;
        }
        char first = text.charAt(token.start());
        if (token.start("boxed") >= 0) {
            addWord(token.group("boxed"));
        } else if (token.start("missing") >= 0) {
            addWord(".");
        } else if (token.start("quoted") >= 0) {
            lastWord = token.group("quoted").strip();
            add(Kind.QUOTED, lastWord);
        } else if (token.start("assign") >= 0) {
            name = lastWord.toLowerCase(Locale.ROOT);
            dropLastWord();
        } else if (token.start("word") >= 0) {
            addWord(token.group());
            lastWordEnd = token.end();
        } else if (OPENERS.indexOf(first) >= 0) {
            openGroup(first, token.start());
        } else if (CLOSERS.indexOf(first) >= 0) {
            closeGroup(first, token.end());
        } else {
            addSeparator(first);
        }
    }

    private void addWord(String word) {
        Matcher typed = TYPED_NUMBER.matcher(word);
        lastWord = word;
        // NumPy prints a masked cell as two dashes.
        add(Kind.WORD, typed.matches() ? typed.group(1) : word.equals("--") ? "." : word);
    }

    private void addSeparator(char mark) {
        Kind kind =
                switch (mark) {
                    case ',' -> Kind.COMMA;
                    case ';' -> Kind.SEMICOLON;
                    case '|' -> Kind.BAR;
                    default -> Kind.NEWLINE;
                };
        name = kind == Kind.NEWLINE ? name : "";
        List<Token> tokens = open.element().tokens;
        if (kind != Kind.NEWLINE
                || tokens.isEmpty()
                || tokens.get(tokens.size() - 1).kind() != kind) {
            add(kind, "");
        }
    }

    private void add(Kind kind, String value) {
        if (open.size() > 1) {
            open.element().tokens.add(new Token(kind, CellText.shared(value), line));
        }
    }

    private void dropLastWord() {
        List<Token> tokens = open.element().tokens;
        if (!tokens.isEmpty() && tokens.get(tokens.size() - 1).isValue()) {
            tokens.remove(tokens.size() - 1);
        }
    }

    private void openGroup(char opener, int position) {
        if (open.size() > MAX_DEPTH || ++groups > MAX_GROUPS) {
            throw FormatException.at(line, Message.of("format.tooManyBrackets"));
        }
        boolean called = position == lastWordEnd && !CellText.number(lastWord).isPresent();
        if (called) {
            dropLastWord();
        }
        if (open.size() == 1) {
            inSingleQuotes = position > 0 && text.charAt(position - 1) == '\'';
        }
        BracketGroup group = new BracketGroup(opener, line, called ? lastWord.toLowerCase(Locale.ROOT) : "", name);
        open.element().children.add(group);
        open.push(group);
        name = "";
    }

    private void closeGroup(char closer, int end) {
        BracketGroup group = open.element();
        if (group.opener != OPENERS.charAt(CLOSERS.indexOf(closer))) {
            // A title may begin "1)".
            boolean harmless = closer == ')' && open.size() == 1;
            unmatchedLine = harmless || unmatchedLine > 0 ? unmatchedLine : line;
            return;
        }
        open.pop();
        group.closed = true;
        group.transposed = !inSingleQuotes
                && TRANSPOSE.matcher(text).region(end, text.length()).lookingAt();
        name = "";
        // The [] of a type such as int[][] is not a row, and the name belongs to what follows.
        if (group.tokens.isEmpty() && group.children.isEmpty()) {
            open.element().children.remove(open.element().children.size() - 1);
            name = group.name;
        }
    }
}
