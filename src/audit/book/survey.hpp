#pragma once

#include "audit/book/rules.hpp"
#include "octavo/audit.hpp"

namespace octavo::auditor {

Survey survey_of(const BookAudit& audit);

}  // namespace octavo::auditor
