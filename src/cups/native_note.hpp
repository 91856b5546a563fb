#pragma once

#include <string_view>

// Tells a Platen backend that the filter passes a job on unchanged, so that it is a raw job. The
// stream cannot say so itself, and CONTENT_TYPE is the same for text. The note is a file under
// TMPDIR.
namespace platen::cups {

// For the filter, before its first byte. Throws Error if the note cannot be written.
void leave_native_note(std::string_view job_id);

// For the backend. Waits for the filter's first byte if the job's type may be native.
bool take_native_note(std::string_view job_id);

// The same for whatever else a filter has to tell the backend.
void leave_note(std::string_view kind, std::string_view job_id);
bool take_note(std::string_view kind, std::string_view job_id);

}  // namespace platen::cups
