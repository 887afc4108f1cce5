package io.quasigrid.site.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommonPasswordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "password",
                "PassWord1",
                "p@ssw0rd",
                "ｐａｓｓｗｏｒｄ",
                "12345678",
                "qwertyuiop",
                "iloveyou",
                "cdefghijk",
                "########",
                "passwordpassword"
            })
    void whatAGuesserTriesFirstIsCommon(String password) {
        assertThat(CommonPasswords.contains(password)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "correct horse",
                "test-password",
                "admin-password",
                "hunter2hunter3",
                "secret-123",
                "我的密码不告诉你",
                "p@$$w0rd |1!7+4@8({[<3691!|70$5+7%2 and then some more"
            })
    void whatIsMerelyWeakIsNot(String password) {
        assertThat(CommonPasswords.contains(password)).isFalse();
    }
}
