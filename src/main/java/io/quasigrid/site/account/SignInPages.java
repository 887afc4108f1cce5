package io.quasigrid.site.account;

import io.quarkus.qute.TemplateInstance;
import io.quasigrid.platform.web.Forms;
import io.quasigrid.platform.web.Redirects;
import io.quasigrid.site.core.player.SignIns;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The forms for signing in and out, registering and recovering an account. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
class SignInPages {
    private final Accounts accounts;
    private final SignIns signIns;
    private final PasskeySignIn passkeys;

    SignInPages(Accounts accounts, SignIns signIns, PasskeySignIn passkeys) {
        this.accounts = accounts;
        this.signIns = signIns;
        this.passkeys = passkeys;
    }

    @GET
    @Path("sign-in")
    public TemplateInstance signInForm(@RestQuery @Nullable String next) {
        return Templates.signIn(null, Redirects.localOrHome(next), null);
    }

    @POST
    @Path("sign-in")
    public Response signIn(
            @RestForm @Nullable String name, @RestForm @Nullable String password, @RestForm @Nullable String next) {
        String onward = Redirects.localOrHome(next);
        return Forms.handle(
                () -> {
                    accounts.signIn(name, password);
                    return Redirects.to(onward);
                },
                error -> Templates.signIn(name, onward, error));
    }

    @POST
    @Path("sign-in/passkey")
    public Response signInWithPasskey(@RestForm @Nullable String credential, @RestForm @Nullable String next) {
        String onward = Redirects.localOrHome(next);
        return Forms.handle(
                () -> {
                    passkeys.signIn(credential);
                    return Redirects.to(onward);
                },
                error -> Templates.signIn(null, onward, error));
    }

    @GET
    @Path("register")
    public TemplateInstance registerForm(@RestQuery @Nullable String next) {
        return Templates.register(null, Redirects.localOrHome(next), null);
    }

    @POST
    @Path("register")
    public Response register(
            @RestForm @Nullable String name, @RestForm @Nullable String password, @RestForm @Nullable String next) {
        String onward = Redirects.localOrHome(next);
        return Forms.handle(
                () -> Templates.showCode(accounts.register(name, password).recoveryCode(), onward),
                error -> Templates.register(name, onward, error));
    }

    @GET
    @Path("recover")
    public TemplateInstance recoverForm() {
        return Templates.recover(null, null);
    }

    @POST
    @Path("recover")
    public Response recover(
            @RestForm @Nullable String name, @RestForm @Nullable String code, @RestForm @Nullable String password) {
        return Forms.handle(
                () -> Templates.showCode(accounts.recover(name, code, password).recoveryCode(), "/"),
                error -> Templates.recover(name, error));
    }

    @GET
    @Path("recover/passkey")
    public TemplateInstance recoverWithPasskeyForm() {
        return Templates.recoverWithPasskey(null);
    }

    @POST
    @Path("recover/passkey")
    public Response recoverWithPasskey(@RestForm @Nullable String credential, @RestForm @Nullable String password) {
        return Forms.handle(
                () -> Templates.showCode(passkeys.recover(credential, password).recoveryCode(), "/account"),
                Templates::recoverWithPasskey);
    }

    @POST
    @Path("sign-out")
    public Response signOut() {
        signIns.end();
        return Redirects.to("/");
    }
}
