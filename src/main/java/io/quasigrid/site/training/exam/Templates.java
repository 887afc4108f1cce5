package io.quasigrid.site.training.exam;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "training/exam")
final class Templates {
    private Templates() {}

    static native TemplateInstance index(PrintedQuestion sample, ExamHistory.@Nullable Mock running);

    static native TemplateInstance learn(List<ExamLesson> lessons, int missesDue);

    static native TemplateInstance lesson(ExamLesson lesson, String example, @Nullable ExamLesson next);

    static native TemplateInstance practice(String symbols);

    static native TemplateInstance question();

    static native TemplateInstance progress(
            Progress.@Nullable Advice advice,
            int missesDue,
            Progress.Table levels,
            Progress.Table steps,
            List<ExamPages.DatedMock> mocks);

    static native TemplateInstance sitting(ExamView exam, String state);

    static native TemplateInstance review(ExamView exam, String state);

    static native TemplateInstance classes(List<ExamClass> papers, @Nullable String name, @Nullable String error);

    static native TemplateInstance classInvitation(
            ExamClass paper, @Nullable Exam sitting, boolean isMaker, @Nullable String name, @Nullable String error);

    static native TemplateInstance classResults(
            ExamClass paper, List<ExamHistory.Mock> sittings, List<ClassPages.MissedQuestion> mostMissed);

    static native TemplateInstance classPaper(ExamClass paper, List<PrintedQuestion> questions);
}
