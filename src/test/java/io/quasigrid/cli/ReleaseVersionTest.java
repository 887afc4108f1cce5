package io.quasigrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ReleaseVersionTest {
    @Test
    void theCommandLinePrintsTheVersionOfThePom() throws Exception {
        Document pom = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File("pom.xml"));
        String version = XPathFactory.newInstance().newXPath().evaluate("/project/version", pom);
        StringWriter out = new StringWriter();

        Main.commandLine().setOut(new PrintWriter(out)).execute("--version");

        assertThat(out.toString().strip()).isEqualTo("Quasigrid " + version);
    }
}
