package org.lapwing.tables.internal.joints;

import org.lapwing.model.internal.library.Library;
import org.lapwing.model.internal.project.Project;
import org.lapwing.tables.internal.table.Faults;

/** What all the parts of one merge of a table into a project work with. */
record MergeContext(
    TableDraft drafts, Project project, Library library, EntryIds ids, Faults faults) {}
